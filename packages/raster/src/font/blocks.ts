import { EMPTY_BRAILLE, specOf } from '@ttycade/render';
import { CELL_HEIGHT, CELL_WIDTH, type Mask, maskWhere } from './mask.ts';

const EIGHTH = CELL_HEIGHT / 8;

/** Blocks, shades, sextants, octants and braille. */
export function blockMask(character: string): Mask | undefined {
  const code = character.codePointAt(0) ?? 0;
  for (const mode of ['octant', 'sextant', 'braille'] as const) {
    const { width, height, glyphs, solid } = specOf(mode);
    const pattern = code === EMPTY_BRAILLE ? 0 : glyphs.indexOf(code);
    if (pattern < 0) continue;
    return maskWhere((x, y) => {
      const dot = Math.floor(((y + 0.5) * height) / CELL_HEIGHT) * width + Math.floor((x * width) / CELL_WIDTH);
      return (pattern >> dot) & 1 && (solid || (isMiddle(x) && isMiddle(y)));
    });
  }
  const [lower, left] = ['▁▂▃▄▅▆▇'.indexOf(character), '▏▎▍▌▋▊▉'.indexOf(character)];
  if (lower >= 0) return maskWhere((_, y) => y >= CELL_HEIGHT - (lower + 1) * EIGHTH);
  if (left >= 0) return maskWhere((x) => x <= left);
  return character in OTHERS ? maskWhere(OTHERS[character]) : undefined;
}

/** A braille dot is the middle two pixels of its four. */
const isMiddle = (position: number): boolean => position % 4 === 1 || position % 4 === 2;

const OTHERS: Record<string, (x: number, y: number) => boolean> = {
  '▔': (_, y) => y < EIGHTH,
  '▕': (x) => x === CELL_WIDTH - 1,
  '░': (x, y) => (x + 2 * y) % 4 === 0,
  '▒': (x, y) => (x + y) % 2 === 0,
  '▓': (x, y) => (x + 2 * y) % 4 !== 0,
  '╱': (x, y) => x === CELL_WIDTH - 1 - (y >> 1),
  '╲': (x, y) => x === y >> 1,
  '╳': (x, y) => x === y >> 1 || x === CELL_WIDTH - 1 - (y >> 1),
};
