import { defineGame, ui } from 'ttycade';
import { aim } from './aim.ts';
import { COLORS } from './look.ts';
import { over, pack, pause, title } from './menus.ts';
import { play } from './play.ts';

export default defineGame({
  name: 'rogue',
  description: 'Five floors, one life, and a dragon',
  mode: 'cell',
  width: 76,
  height: 20,
  grow: true,
  mouse: true,
  background: COLORS.dark,
  plugins: [ui.theme({ color: COLORS.text, background: COLORS.panel, accent: COLORS.gold, muted: COLORS.hint })],
  scenes: { title, play, aim, pack, pause, over },
});
