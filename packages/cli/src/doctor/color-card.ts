import { type KitTerminal, withKit } from '@ttycade/terminal';
import { styled, wrap } from '../output.ts';
import type { Findings } from './examine.ts';

const LABEL_WIDTH = 14;
const PALETTE_BLUE = 21;

/** For each depth, paints the cell at a point from 0 up to 1 along its bar. */
const BARS: Readonly<Record<string, (terminal: KitTerminal, along: number) => void>> = {
  16: (terminal, along) => terminal.bgColor(Math.floor(along * 16), ' '),
  // From blue to cyan, which the palette has only six steps for.
  256: (terminal, along) => terminal.bgColor256(PALETTE_BLUE + 6 * Math.floor(along * 6), ' '),
  truecolor: (terminal, along) => terminal.bgColorRgb(0, Math.floor(along * 256), 255, ' '),
};

/** Every depth is sent as it is, whatever was detected, so that the eye can check the detection. */
export function colorCard({ capabilities, width }: Findings): string[] {
  if (!process.stdout.isTTY) return ['Not shown, as output is not a terminal.'];
  if (capabilities.color === 'none') return [`Not shown, as ${capabilities.reasons.color}.`];
  const length = Math.max(16, Math.floor((width - LABEL_WIDTH) / 16) * 16);
  const bars = Object.entries(BARS).map(([depth, paint]) =>
    withKit((terminal) => {
      terminal.noFormat(depth.padEnd(LABEL_WIDTH));
      for (let cell = 0; cell < length; cell++) paint(terminal, cell / length);
    }),
  );
  const hint = 'The last bar should be a smooth fade. If it is not, play with --color 256.';
  return [...bars, ...wrap(hint, width).map((line) => styled('dim', line))];
}
