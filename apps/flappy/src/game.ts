import { defineGame } from 'ttycade';
import { HEIGHT, SKY, WIDTH } from './scenery.ts';
import { over, pause, play, title } from './scenes.ts';

export default defineGame({
  name: 'flappy',
  description: 'One key, one bird, and a great many pipes',
  width: WIDTH,
  height: HEIGHT,
  magnify: true,
  background: SKY,
  scenes: { title, play, pause, over },
});
