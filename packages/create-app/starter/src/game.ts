import { defineGame } from 'ttycade';
import { COLORS, HEIGHT, WIDTH } from './look.ts';
import { play, title } from './scenes.ts';

export default defineGame({
  name: 'starter',
  description: 'Catch the falling stars',
  width: WIDTH,
  height: HEIGHT,
  magnify: true,
  background: COLORS.sky,
  // The game starts in the first.
  scenes: { title, play },
});
