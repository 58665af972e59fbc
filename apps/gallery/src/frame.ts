import { type Context, type DrawContext, defineResource, type Plugin, sfx, type Text } from 'ttycade';
import { GOLD, MUTED, PAPER, SLATE } from './look.ts';
import { PAGES } from './pages.ts';

/** The page that the menu opens on. */
export const Bookmark = defineResource('Bookmark', { index: 0 });

const NAMES = Object.keys(PAGES);
/** The width of each button in the top row. */
const BUTTON = 8;
const TURNING = {
  arrows: { hint: 'Tab ←→', nextPage: ['tab', 'right'], previousPage: ['shift+tab', 'left'] },
  tab: { hint: 'Tab', nextPage: ['tab'], previousPage: ['shift+tab'] },
  'ctrl+n': { hint: 'Ctrl+N', nextPage: ['ctrl+n'], previousPage: ['ctrl+p'] },
};

function hints(keys: Readonly<Record<string, string>>): Text {
  return Object.entries(keys).flatMap(([key, does]) => [{ text: ` ${key} `, color: PAPER, bold: true }, `${does} `]);
}

/** Puts a page's title above it and its keys below, and leads to the other pages. */
export function frame(name: string): Plugin {
  const index = NAMES.indexOf(name);
  const { title, keys = {}, turnsWith = 'arrows' } = PAGES[name];
  const { hint, ...bindings } = TURNING[turnsWith];

  function turn({ scenes, audio }: Context, step: number): void {
    audio.play(sfx.blip, { volume: 0.4 });
    scenes.switch(NAMES[(index + step + NAMES.length) % NAMES.length]);
  }

  function leave({ scenes }: Context): void {
    scenes.switch('menu', Bookmark({ index }));
  }

  function click(context: Context): void {
    const { column, row } = context.input.mouse;
    const fromRight = context.view.columns - column;
    if (row > 0) return;
    if (column < BUTTON) leave(context);
    else if (fromRight <= 2 * BUTTON) turn(context, fromRight <= BUTTON ? 1 : -1);
  }

  function drawFrame({ screen }: DrawContext): void {
    const { columns, rows } = screen;
    for (const row of [0, rows - 1]) screen.text(0, row, ' '.repeat(columns), { background: SLATE });
    screen.text(1, 0, '≡ Menu', { color: MUTED });
    screen.text(columns / 2, 0, title, { color: GOLD, bold: true, align: 'center' });
    screen.text(columns - BUTTON, 0, `◄ ${String(index + 1).padStart(2)} of ${NAMES.length} ►`, {
      color: MUTED,
      align: 'center',
    });
    screen.text(0, rows - 1, hints(keys), { color: MUTED });
    screen.text(columns, rows - 1, hints({ [hint]: 'page', Esc: 'menu' }), { color: MUTED, align: 'right' });
  }

  return {
    name: 'frame',
    bindings,
    on: {
      nextPage: (context) => turn(context, 1),
      previousPage: (context) => turn(context, -1),
      escape: leave,
      'mouse-left': click,
    },
    draw: { run: drawFrame, phase: 'effects' },
  };
}
