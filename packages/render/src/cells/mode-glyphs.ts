// Each table gives the code point for every dot pattern. Bit 0 is the top left dot, and bits run in reading order.

export const codePoints = (text: string): number[] => Array.from(text, (glyph) => glyph.codePointAt(0) ?? 0);

export const QUADRANTS = codePoints(' ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█');

/** Braille numbers its dots down the left, down the right, and then along the bottom row. */
const BRAILLE_BITS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];
export const EMPTY_BRAILLE = 0x2800;
export const BRAILLE = Array.from({ length: 256 }, (_, pattern) =>
  pattern === 0
    ? 32
    : BRAILLE_BITS.reduce((code, bit, dot) => (pattern & (1 << dot) ? code | bit : code), EMPTY_BRAILLE),
);

/** Unicode lists sextants and octants in pattern order, leaving out the shapes that it already had elsewhere. */
function inOrder(count: number, first: number, elsewhere: Record<number, number>): number[] {
  let next = first;
  return Array.from({ length: count }, (_, pattern) => elsewhere[pattern] ?? next++);
}

export const SEXTANTS = inOrder(64, 0x1fb00, { 0: 32, 21: 0x258c, 42: 0x2590, 63: 0x2588 });

const quadrantAsOctant = (pattern: number): number => (pattern & 3) * 0x05 + (pattern >> 2) * 0x50;

export const OCTANTS = inOrder(256, 0x1cd00, {
  ...Object.fromEntries(QUADRANTS.map((code, pattern) => [quadrantAsOctant(pattern), code])),
  1: 0x1cea8, // left half upper one quarter
  2: 0x1ceab, // right half upper one quarter
  3: 0x1fb82, // upper one quarter
  20: 0x1fbe6, // middle left one quarter
  40: 0x1fbe7, // middle right one quarter
  63: 0x1fb85, // upper three quarters
  64: 0x1cea3, // left half lower one quarter
  128: 0x1cea0, // right half lower one quarter
  192: 0x2582, // lower one quarter
  252: 0x2586, // lower three quarters
});
