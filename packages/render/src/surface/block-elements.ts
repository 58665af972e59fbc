import { SPACE } from '@ttycade/graphics';

const [UPPER_HALF, FULL, LEFT_HALF, RIGHT_HALF, DARK_SHADE] = [0x2580, 0x2588, 0x258c, 0x2590, 0x2593];
const LOWER_HALF = 0x2584;

/** Whether a character is one of the blocks and shades that bars and pictures are made of. */
export function isBlock(code: number): boolean {
  return code >= UPPER_HALF && code <= DARK_SHADE;
}

/** The character at `x` and `y` of a block that is `scale` cells wide and high. */
export function partOfBlock(code: number, scale: number, x: number, y: number): number {
  if (code > RIGHT_HALF || code === FULL) return code;
  if (code === UPPER_HALF) return half(scale - 2 * y, UPPER_HALF);
  if (code === RIGHT_HALF) return half(scale - 2 * (scale - 1 - x), RIGHT_HALF);
  // The rest count in eighths: up from the bottom to the full block, then back towards the left.
  const isLower = code < FULL;
  const eighths = isLower
    ? (code - LOWER_HALF + 4) * scale - 8 * (scale - 1 - y)
    : (LEFT_HALF + 4 - code) * scale - 8 * x;
  if (eighths <= 0) return SPACE;
  return eighths >= 8 ? FULL : FULL + (isLower ? eighths - 8 : 8 - eighths);
}

function half(halves: number, partial: number): number {
  return halves <= 0 ? SPACE : halves === 1 ? partial : FULL;
}
