import { MODES, type Mode, Surface } from '@ttycade/render';
import { canShow } from '@ttycade/terminal';
import { styled, wrap } from '../output.ts';
import type { Findings } from './examine.ts';

const [COLUMNS, ROWS, GAP] = [10, 5, 3];
/** Shown last: a terminal that does not know their glyphs may give them no width, which shifts all that follows. */
const RECENT: readonly Mode[] = ['sextant', 'octant'];
const ORDER = [...MODES.filter((mode) => !RECENT.includes(mode)), ...RECENT];

/** The same ring in every mode, side by side, which shows whether the font has each mode's glyphs. */
export function modeCard({ width, capabilities }: Findings): string[] {
  const shown = ORDER.filter((mode) => canShow(capabilities, mode));
  const across = Math.max(1, Math.floor((width + GAP) / (COLUMNS + GAP)));
  const lines: string[] = [];
  for (let first = 0; first < shown.length; first += across) {
    const modes = shown.slice(first, first + across);
    const rings = modes.map(ring);
    for (let row = 0; row < ROWS; row++) lines.push(styled('cyan', sideBySide(rings.map((rows) => rows[row]))));
    lines.push(sideBySide(modes.map((mode) => mode.padStart((COLUMNS + mode.length) / 2).padEnd(COLUMNS))));
  }
  const hint =
    shown.length < ORDER.length
      ? 'The other modes cannot be shown here, so games use ascii in their place.'
      : 'Each should be a ring. A broken one is a --mode that cannot be shown here.';
  return [...lines, ...wrap(hint, width).map((line) => styled('dim', line))];
}

function sideBySide(pieces: readonly string[]): string {
  return pieces.join(' '.repeat(GAP)).trimEnd();
}

function ring(mode: Mode): string[] {
  const surface = new Surface({ columns: COLUMNS, rows: ROWS, mode });
  const { width, height } = surface.pixels;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const radius = Math.hypot((2 * x + 1) / width - 1, (2 * y + 1) / height - 1);
      if (radius > 0.55 && radius < 1) surface.pixels.set(x, y, 'white');
    }
  }
  return surface.lines();
}
