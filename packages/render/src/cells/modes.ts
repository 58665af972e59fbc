import { unknownName } from '@ttycade/core';
import { BRAILLE, codePoints, OCTANTS, QUADRANTS, SEXTANTS } from './mode-glyphs.ts';

/** The ways of showing pixels in cells that a player can choose from. */
export const MODES = ['half-block', 'braille', 'quadrant', 'sextant', 'octant', 'ascii'] as const;

/** A way of showing pixels in cells. `cell` is for games of characters: a pixel is a cell, and shows as its background. */
export type Mode = (typeof MODES)[number] | 'cell';

/** All that tells one mode from another. */
export interface ModeSpec {
  /** Pixels across and down a cell. */
  readonly width: number;
  readonly height: number;
  /** The code point for each dot pattern. */
  readonly glyphs: readonly number[];
  /** Blocks fill their part of the cell. Dots and letters do not, so it matters which colour they take. */
  readonly solid: boolean;
  /** Stand-ins for the full pattern where there is no colour, faintest first. */
  readonly shades?: readonly number[];
}

const SPECS: Record<Mode, ModeSpec> = {
  'half-block': { width: 1, height: 2, glyphs: codePoints(' ▀▄█'), solid: true },
  braille: { width: 2, height: 4, glyphs: BRAILLE, solid: false },
  quadrant: { width: 2, height: 2, glyphs: QUADRANTS, solid: true },
  sextant: { width: 2, height: 3, glyphs: SEXTANTS, solid: true },
  octant: { width: 2, height: 4, glyphs: OCTANTS, solid: true },
  // Two pixels to a cell keeps them square, and loses nothing of a half-block game.
  ascii: { width: 1, height: 2, glyphs: codePoints(' "o#'), solid: false, shades: codePoints(':+*%#') },
  cell: { width: 1, height: 1, glyphs: codePoints(' █'), solid: true },
};

/** Looks a mode up, refusing an unknown one. */
export function specOf(mode: Mode): ModeSpec {
  if (typeof mode === 'object' && mode !== null) {
    throw new Error(`A custom mode is for print() and renderToString() only. Here, choose from: ${MODES.join(', ')}.`);
  }
  if (!Object.hasOwn(SPECS, mode)) throw new Error(unknownName('mode', mode, Object.keys(SPECS)));
  return SPECS[mode];
}

/**
 * How many pixels one cell holds in a mode.
 * @example cellSize('braille'); // { width: 2, height: 4 }
 */
export function cellSize(mode: Mode): { width: number; height: number } {
  const { width, height } = specOf(mode);
  return { width, height };
}
