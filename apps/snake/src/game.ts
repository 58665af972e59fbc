import { defineGame, ui } from 'ttycade';
import { HEIGHT, WIDTH } from './board.ts';
import { COLORS } from './look.ts';
import { over, pause, play, title } from './scenes.ts';

export default defineGame({
  name: 'snake',
  description: 'Eat, grow, and mind your tail',
  width: WIDTH,
  height: HEIGHT,
  magnify: true,
  background: COLORS.field,
  plugins: [ui.theme({ color: COLORS.text, background: COLORS.panel, accent: COLORS.gold, muted: COLORS.hint })],
  scenes: { title, play, pause, over },
});
