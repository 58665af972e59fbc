import {
  BACKGROUND,
  type Bitmap,
  blend,
  CELL,
  type Cells,
  FOREGROUND,
  luma,
  PALETTE_ALPHA,
  packPixel,
} from '@ttycade/graphics';
import { FULLY_LIT, REMEMBERED } from './fog.ts';

/** The terminal's own text colour is not known, so this stands in for it. */
const USUAL_TEXT = packPixel(204, 204, 204, 255);
/** The share of its own colour that the faintest lit square keeps, so that the edge of sight shows. */
const FAINTEST = 0.3;

/** Makes each picture once for each level of light. Keep one for a frame only, as pictures may be changed in place. */
export function shader<T extends object>(shade: (picture: T, level: number) => T): (picture: T, level: number) => T {
  const made = new Map<T, T[]>();
  return (picture, level) => {
    if (level === FULLY_LIT) return picture;
    const levels = made.get(picture) ?? [];
    made.set(picture, levels);
    levels[level] ??= shade(picture, level);
    return levels[level];
  };
}

export function shadeImage(image: Bitmap, level: number): Bitmap {
  const copy = image.clone();
  const { words } = copy;
  for (let at = 0; at < words.length; at++) words[at] = shadePixel(words[at], level);
  return copy;
}

export function shadeCells(picture: Cells, level: number): Cells {
  const copy = picture.clone();
  const { cells } = copy.textLayer;
  for (let at = 0; at < cells.length; at += CELL) {
    cells[at + FOREGROUND] = shadePixel(cells[at + FOREGROUND] || USUAL_TEXT, level);
    cells[at + BACKGROUND] = shadePixel(cells[at + BACKGROUND], level);
  }
  return copy;
}

/** What is remembered is a dark, bluish grey. Light brings the colour back. */
function shadePixel(pixel: number, level: number): number {
  const alpha = pixel >>> 24;
  if (alpha === 0) return pixel;
  const own = pixel | (255 << 24);
  const gray = luma(own);
  const dark = packPixel(gray * 0.42, gray * 0.46, gray * 0.62, 255);
  const light = (level - REMEMBERED - 1) / (FULLY_LIT - REMEMBERED - 1);
  const shaded = level === REMEMBERED ? dark : blend(own, dark, Math.round(255 * (FAINTEST + (1 - FAINTEST) * light)));
  return alpha >= PALETTE_ALPHA ? shaded : (shaded & 0xffffff) | (alpha << 24);
}
