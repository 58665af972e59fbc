import { defineGame, ui } from 'ttycade';
import { COLORS } from './look.ts';
import { over, pause, play, title } from './scenes.ts';

export default defineGame({
  name: 'asteroids',
  description: 'Split the rocks, and watch for the saucer',
  mode: 'braille',
  width: 120,
  height: 72,
  grow: true,
  background: COLORS.space,
  plugins: [ui.theme({ color: COLORS.text, background: COLORS.panel, accent: COLORS.gold, muted: COLORS.hint })],
  scenes: { title, play, pause, over },
});
