export { art } from './bitmap/art.ts';
export { Bitmap, MOST_PIXELS } from './bitmap/bitmap.ts';
export type { BlitOptions } from './bitmap/blit.ts';
export { readPicture } from './bitmap/picture.ts';
export type { Border, CellRect } from './characters/box.ts';
export { type Cell, Cells, checkCells, MOST_COLUMNS, MOST_ROWS } from './characters/cells.ts';
export { textArt } from './characters/text-art.ts';
export { channels, hsl, mix, rgb } from './color/color.ts';
export { COLOR_DEPTHS, type ColorDepth, readDepth } from './color/depth.ts';
export { ANSI_LOOKS, ANSI_PIXELS, FIXED_PIXELS, unmarkPalette } from './color/palette.ts';
export { type Color, toPixel } from './color/parse.ts';
export {
  alphaByte,
  BLACK,
  blend,
  contrast,
  flatten,
  isLight,
  luma,
  PALETTE_ALPHA,
  packPixel,
  STANDS_OUT,
  swapLayout,
  WHITE,
} from './color/pixel.ts';
export { pixelText } from './font/pixel-text.ts';
export { shape } from './shapes/shape.ts';
export { StringCache } from './strings/string-cache.ts';
export {
  ANY_ATTRIBUTE,
  ATTRIBUTES,
  BACKGROUND,
  CELL,
  CODE,
  FOREGROUND,
  REVERSIBLE,
  SPACE,
  setCell,
  TAIL,
  UNSURE_WIDTH,
  WIDE,
} from './text/cell.ts';
export { FIRST_CLUSTER } from './text/clusters.ts';
export { fromAnsi } from './text/from-ansi.ts';
export { isWide, LONGEST_GRAPHEME, lettersOf, textOf } from './text/glyphs.ts';
export { splitGraphemes } from './text/graphemes.ts';
export { layOut, measureText } from './text/layout.ts';
export { anchorOf, MARKS } from './text/marks.ts';
export type { Text, TextStyle } from './text/style.ts';
export { TextLayer } from './text/text-layer.ts';
export { hasAmbiguousWidth } from './text/width.ts';
export { ClosedShape, Shape } from './tracing/traced-shape.ts';
