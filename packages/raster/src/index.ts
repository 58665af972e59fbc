export { CellPicture, type Look } from './cell-picture.ts';
export { isInFont } from './font/glyph-mask.ts';
export { CELL_HEIGHT, CELL_WIDTH, type Mask } from './font/mask.ts';
export { RIGHT_HALF } from './glyph-masks.ts';
