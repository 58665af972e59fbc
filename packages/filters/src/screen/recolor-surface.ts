import {
  BACKGROUND,
  BLACK,
  blend,
  CELL,
  CODE,
  type Color,
  contrast,
  FOREGROUND,
  flatten,
  isLight,
  SPACE,
  swapLayout,
  TAIL,
  toPixel,
  WHITE,
} from '@ttycade/graphics';
import { cellSize, type Surface } from '@ttycade/render';
import { recolor } from '../chain/step.ts';

/** Text with less contrast than this cannot be read. */
const LEGIBLE = 16;

type Change = (pixel: number) => number;
type ChangeAt = (pixel: number, x: number, y: number) => number;

/** Changes every colour of a surface in place: its pixels, its background and its text. */
export function recolorSurface(surface: Surface, color: (old: number) => Color): void {
  const change: Change = (pixel) => toPixel(color(swapLayout(pixel) >>> 0));
  // The terminal's background is taken for black, and stays the terminal's for as long as it comes out black.
  const changedBlack = change(BLACK);
  const clear = (changedBlack & 0xffffff) === 0 ? 0 : changedBlack;
  const changeBackdrop: Change = (pixel) => (pixel >>> 24 === 0 ? clear : change(flatten(pixel)));
  const changeColor = (old: Color): number => swapLayout(changeBackdrop(toPixel(old))) >>> 0;
  recolorText(surface, change, changeBackdrop);
  recolor(surface.pixels, changeColor);
  surface.background = changeColor(surface.background);
}

/** Each character is changed as the top left pixel of its cell would be. */
export function recolorText(
  { textLayer, pixels, columns, mode }: Surface,
  change: ChangeAt,
  changeBackdrop: ChangeAt,
): void {
  const { cells } = textLayer;
  const cell = cellSize(mode);
  for (let at = 0, index = 0; at < cells.length; at += CELL, index++) {
    if (cells[at] === 0) continue;
    if ((cells[at] & CODE) === TAIL) {
      const lostItsHead = cells[at - CELL] === 0 || cells[at - CELL] === SPACE;
      cells.copyWithin(at + (lostItsHead ? 0 : 1), at - CELL + (lostItsHead ? 0 : 1), at);
      continue;
    }
    const x = (index % columns) * cell.width;
    const y = Math.floor(index / columns) * cell.height;
    const under = pixels.words[y * pixels.width + x];
    const [chosen, own] = [cells[at + FOREGROUND], cells[at + BACKGROUND]];
    const behind = flatten(over(own, under | 0));
    // Text with no colour of its own is black or white, whichever reads better.
    const front = chosen !== 0 ? over(chosen, behind) : isLight(behind) ? BLACK : WHITE;
    const [newFront, newBehind] = [change(front, x, y), changeBackdrop(behind, x, y)];
    if (newFront === front && newBehind === behind) continue;
    cells[at + FOREGROUND] = newFront;
    if (own !== 0) cells[at + BACKGROUND] = flatten(newBehind);
    // Emoji keep their own colours and some terminals have none, so text that has faded away must really go.
    if (contrast(flatten(newFront) || BLACK, flatten(newBehind)) < LEGIBLE && contrast(front, behind) >= LEGIBLE) {
      cells[at] = own === 0 ? 0 : SPACE;
    }
  }
}

function over(top: number, under: number): number {
  return blend(top, under, top >>> 24);
}
