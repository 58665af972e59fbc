import {
  applyFilters,
  type Context,
  type DrawContext,
  defineResource,
  defineScene,
  hsl,
  Panel,
  pixelText,
  sfx,
  shadow,
  shape,
  ui,
} from 'ttycade';
import { duck } from './duck.ts';
import { Bookmark } from './frame.ts';
import { MUTED, PAPER, SLATE } from './look.ts';
import { PAGES } from './pages.ts';

const Contents = defineResource('Contents', { list: ui.menu({}) });

const logo = pixelText('GALLERY', { scale: 2 });

function enter({ world, scenes, audio }: Context): void {
  const open = (name: string) => (): void => {
    audio.play(sfx.select, { volume: 0.4 });
    scenes.switch(name);
  };
  const choices = Object.fromEntries(Object.entries(PAGES).map(([name, { title }]) => [title, open(name)]));
  const list = ui.menu(choices, { selected: world.resource(Bookmark).index });
  world.resource(Contents).list = list;
  world.spawn(Panel({ items: [list], column: -20, row: 3 }));
}

function drawTitle({ screen, view, time }: DrawContext): void {
  const rainbow = logo.map((color, x, y) =>
    color === 0xffffff ? hsl((x + y) * 4 - time.elapsed * 40, 0.9, 0.68) : color,
  );
  screen.pixels.blit(applyFilters(rainbow, [shadow(SLATE)]), (view.width - logo.width) / 2, view.height / 2 - 20);
}

function drawPond({ screen, view, time }: DrawContext): void {
  const pond = { x: view.width / 2, y: view.height / 2 + 14, width: 32, height: 3 };
  const ripple = (x: number): number => Math.sin(x * 14 + time.elapsed * 3);
  const swim = 0.4 - 0.38 * Math.cos(time.elapsed / 2);
  screen.pixels.blit(duck, pond.x + swim * pond.width, pond.y - 4.5 - ripple(swim + 0.1), {
    flipX: Math.sin(time.elapsed / 2) < 0,
  });
  ['#5cc8ff', '#3479b8', '#234673'].forEach((color, depth) => {
    screen.pixels.draw(shape.plot(ripple, { ...pond, y: pond.y + depth }), color);
  });
}

function drawCaption({ screen, world, view }: DrawContext): void {
  const [name, { title, about }] = Object.entries(PAGES)[world.resource(Contents).list.selected];
  const [column, row] = [view.columns / 2, view.rows / 2 - 3];
  screen.text(column, row, title, { color: PAPER, bold: true });
  screen.text(column, row + 2, about, { color: PAPER, wrap: 34 });
  screen.text(column, row + 5, `src/pages/${name}.ts`, { color: MUTED, italic: true });
  screen.text(column, view.rows - 1, '↑↓ choose   Enter opens   Esc quits', { color: MUTED, align: 'center' });
}

export const menu = defineScene({
  on: { escape: ({ scenes }) => scenes.quit() },
  enter,
  draw: [drawTitle, drawPond, drawCaption],
});
