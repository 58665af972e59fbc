import { styleText } from 'node:util';
import type { Findings } from './examine.ts';
import { wrap } from './wrap.ts';

const LABEL_WIDTH = 14;
const PALETTE_BLUE = 21;

/** For each depth, the SGR parameters of the background at a point from 0 up to 1 along its bar. */
const BARS: Readonly<Record<string, (along: number) => string>> = {
  16: (along) => `${Math.floor(along * 16) + (along < 0.5 ? 40 : 92)}`,
  // From blue to cyan, which the palette has only six steps for.
  256: (along) => `48;5;${PALETTE_BLUE + 6 * Math.floor(along * 6)}`,
  truecolor: (along) => `48;2;0;${Math.floor(along * 256)};255`,
};

/** Every depth is sent as it is, whatever was detected, so that the eye can check the detection. */
export function colorCard({ capabilities, width }: Findings): string[] {
  if (!process.stdout.isTTY) return ['Not shown, as output is not a terminal.'];
  if (capabilities.color === 'none') return [`Not shown, as ${capabilities.reasons.color}.`];
  const length = Math.max(16, Math.floor((width - LABEL_WIDTH) / 16) * 16);
  const bars = Object.entries(BARS).map(([depth, background]) => {
    const cells = Array.from({ length }, (_, cell) => `\x1b[${background(cell / length)}m `);
    return `${depth.padEnd(LABEL_WIDTH)}${cells.join('')}\x1b[m`;
  });
  const hint = 'The last bar should be a smooth fade. If it is not, play with --color 256.';
  return [...bars, ...wrap(hint, width).map((line) => styleText('dim', line))];
}
