import { defineGame, defineScene } from 'ttycade';
import { frame } from './frame.ts';
import { NIGHT } from './look.ts';
import { menu } from './menu.ts';
import { PAGES } from './pages.ts';

const pages = Object.entries(PAGES).map(([name, { scene }]) => [
  name,
  defineScene({ ...scene, plugins: [...(scene.plugins ?? []), frame(name)] }),
]);

export default defineGame({
  name: 'gallery',
  description: 'Twelve short examples to look at and to copy',
  width: 80,
  height: 46,
  grow: true,
  mouse: true,
  background: NIGHT,
  scenes: { menu, ...Object.fromEntries(pages) },
});
