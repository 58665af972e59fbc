import { defineGame } from 'ttycade';
import { play } from './play.ts';
import { ending, over, pause, title } from './screens.ts';

export default defineGame({
  name: 'platformer',
  description: 'Run, jump and stomp through three levels',
  width: 80,
  height: 46,
  grow: true,
  scenes: { title, play, pause, over, ending },
});
