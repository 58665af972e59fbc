import { COLORS } from '@ttycade/arcade';
import type { View } from '@ttycade/core';
import { type Context, defineGame, defineScene, type Game } from '@ttycade/engine';
import { measureText, splitGraphemes, type TextStyle } from '@ttycade/graphics';
import type { BaseDrawContext } from '@ttycade/render';
import { ui } from '@ttycade/ui';
import type { Catalogue, Entry } from './catalogue.ts';
import { warningOf } from './published.ts';

/** The rows above the list, and those below it: a gap, four of text and the keys. */
const [TOP, BOTTOM] = [2, 6];
const MARGIN = 2;
const NOTE = 'installed';
const PLAIN: TextStyle = { color: COLORS.color };
const MUTED: TextStyle = { color: COLORS.muted };
const LIT: TextStyle = { color: COLORS.accent, reverse: true, bold: true };

/** The list under "More games". It quits when the player leaves, or when the catalogue has a game to play. */
export function catalogueScreen(catalogue: Catalogue): Game {
  function followCatalogue({ world, scenes }: Context): void {
    if (catalogue.chosen) scenes.quit();
    if (!catalogue.question || catalogue.task) return;
    const { game, agree } = catalogue.question;
    catalogue.question = undefined;
    // Cancel comes first, so that one Enter too many runs no one's code.
    ui.dialog(world, 'Install this game?', warningOf(game), { Cancel() {}, 'Install and run': agree });
  }

  function click({ input, view }: Context): void {
    const { first, rows } = pageOf(catalogue, view);
    const down = input.mouse.row - TOP;
    if (down < 0 || down >= rows || first + down >= catalogue.entries.length) return;
    catalogue.select(first + down);
    catalogue.play();
  }

  const list = defineScene({
    background: COLORS.background,
    plugins: [ui.theme(COLORS)],
    bindings: {
      previous: { keys: ['up', 'w', 'wheel-up'], autoRepeat: true },
      next: { keys: ['down', 's', 'wheel-down'], autoRepeat: true },
      choose: ['enter', 'space'],
      leave: ['escape', 'q'],
    },
    on: {
      previous: () => catalogue.move(-1),
      next: () => catalogue.move(1),
      pageup: ({ view }) => catalogue.move(-pageOf(catalogue, view).rows),
      pagedown: ({ view }) => catalogue.move(pageOf(catalogue, view).rows),
      home: () => catalogue.move(Number.NEGATIVE_INFINITY),
      end: () => catalogue.move(Number.POSITIVE_INFINITY),
      choose: () => catalogue.play(),
      'mouse-left': click,
      u: () => catalogue.update(),
      x: () => catalogue.remove(),
      leave: ({ scenes }) => (catalogue.task ? catalogue.cancel() : scenes.quit()),
    },
    systems: [followCatalogue],
    draw(context) {
      drawList(catalogue, context);
      drawDetails(catalogue, context);
    },
  });
  return defineGame({ name: 'arcade', width: 40, height: 20, grow: true, mouse: true, scenes: { list } });
}

function pageOf({ selected }: Catalogue, view: Pick<View, 'rows'>): { first: number; rows: number } {
  const rows = Math.max(1, view.rows - TOP - BOTTOM);
  return { first: selected - (selected % rows), rows };
}

function drawList(catalogue: Catalogue, { screen, time }: BaseDrawContext): void {
  const { entries, selected, task, isSearching } = catalogue;
  const room = screen.columns - 2 * MARGIN;
  const doing = task ?? (isSearching ? 'Searching' : undefined);
  const count = entries.length > 0 ? `${selected + 1} of ${entries.length}` : '';
  const status = doing ? doing + '...'.slice(0, Math.floor(time.elapsed * 3) % 4).padEnd(3) : count;
  screen.text(MARGIN, 0, 'More games', { color: COLORS.accent, bold: true });
  screen.text(screen.columns - MARGIN, 0, cut(status, room - 12), { ...MUTED, align: 'right' });

  const { first, rows } = pageOf(catalogue, screen);
  const nameColumns = Math.min(Math.floor(room / 2), Math.max(...entries.map(({ name }) => name.length)));
  entries.slice(first, first + rows).forEach(({ name, description, cached }, down) => {
    const [row, isLit] = [TOP + down, first + down === selected];
    const start = MARGIN + nameColumns + 2;
    const left = screen.columns - MARGIN - start - (cached ? NOTE.length + 2 : 0);
    if (isLit) screen.text(0, row, '►'.padEnd(screen.columns), LIT);
    screen.text(MARGIN, row, cut(name, nameColumns), isLit ? LIT : PLAIN);
    screen.text(start, row, cut(description, left), isLit ? LIT : MUTED);
    if (cached) screen.text(screen.columns - MARGIN - NOTE.length, row, NOTE, isLit ? LIT : { color: COLORS.accent });
  });
}

function drawDetails({ entries, selected, message, task }: Catalogue, { screen }: BaseDrawContext): void {
  const entry: Entry | undefined = entries[selected];
  const wrap = screen.columns - 2 * MARGIN;
  const by = entry?.publisher ? ` by ${entry.publisher}` : '';
  const text = message || (entry ? `${entry.name} ${entry.version}${by}\n${entry.description}` : '');
  // A long message grows upwards, over the list.
  const rows = Math.max(BOTTOM - 2, measureText(text, { wrap }).rows);
  const top = Math.max(1, screen.rows - 2 - rows);
  for (let row = top; row < screen.rows; row++)
    screen.text(0, row, (row === top ? '─' : ' ').repeat(screen.columns), MUTED);
  screen.text(MARGIN, top + 1, text, { color: message ? COLORS.accent : COLORS.color, wrap });
  const keys = [entry && '↑↓ choose  Enter plays', entry?.cached && 'U updates  X removes', 'Esc goes back'];
  const hint = task ? 'Esc cancels' : keys.filter(Boolean).join('  ');
  screen.text(MARGIN, screen.rows - 1, hint.padEnd(wrap), MUTED);
}

function cut(text: string, columns: number): string {
  if (measureText(text).columns <= columns) return text;
  let kept = '';
  let room = columns - 1;
  for (const letter of splitGraphemes(text)) {
    room -= measureText(letter).columns;
    if (room < 0) break;
    kept += letter;
  }
  return columns > 0 ? `${kept}…` : '';
}
