import { USUAL_TERMINAL, withinLimit } from '@ttycade/engine';
import type { Bitmap } from '@ttycade/graphics';
import { cellSize } from '@ttycade/render';
import { outputColor, print } from '@ttycade/terminal';
import { fitted, type Look } from './fit.ts';

/** Prints a picture once, made smaller if it is wider than the terminal. In a pipe, `COLUMNS` may give the width. */
export function printFitted(picture: Bitmap, look: Partial<Look>): void {
  const { env, stdout, stderr } = process;
  const { mode = 'half-block', color = outputColor(), dither = 'none' } = look;
  const asked = stdout.columns || Math.floor(Number(env.COLUMNS)) || stderr.columns;
  const { columns, rows } = withinLimit({ columns: asked > 0 ? asked : USUAL_TERMINAL.columns, rows: Infinity });
  const cell = cellSize(mode);
  const aspect = cell.height / (2 * cell.width);
  const scale = Math.min(1, (columns * cell.width * aspect) / picture.width, (rows * cell.height) / picture.height);
  print(fitted(picture, scale, aspect, { mode, color, dither }), { mode, color });
}
