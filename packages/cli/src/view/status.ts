import type { Surface } from '@ttycade/render';

const GAP = 2;

/** Fills the bottom row: what is shown on the left, and on the right each key with its present choice. */
export function drawStatus(
  screen: Surface,
  [name, ...details]: readonly string[],
  keys: readonly (readonly [key: string, label: string])[],
): void {
  const row = screen.rows - 1;
  const length = keys.reduce((sum, [key, label]) => sum + key.length + 1 + label.length + GAP, 0);
  let column = Math.max(0, screen.columns - length + 1);
  const titleWith = (title: string, detail: string): string =>
    1 + title.length + GAP + detail.length <= column - GAP ? title + ' '.repeat(GAP) + detail : title;
  screen.text(1, row, details.reduce(titleWith, name));
  screen.text(column - GAP, row, ' '.repeat(length + GAP));
  for (const [key, label] of keys) {
    screen.text(column, row, key, { color: 'ansi-cyan', bold: true });
    screen.text(column + key.length + 1, row, label);
    column += key.length + 1 + label.length + GAP;
  }
}
