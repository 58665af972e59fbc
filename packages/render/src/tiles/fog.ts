import { clamp, quote } from '@ttycade/core';

/** A place on a grid. */
export interface Square {
  column: number;
  row: number;
}

// A square's level of light is one digit. Those above REMEMBERED are lit.
export const UNSEEN = 0;
export const REMEMBERED = 1;
export const FULLY_LIT = 9;

export function levelOf(brightness: number): number {
  if (typeof brightness !== 'number' || Number.isNaN(brightness)) {
    throw new Error(`A square's brightness is a number from 0 to 1, not ${quote(brightness)}.`);
  }
  const faintest = REMEMBERED + 1;
  return faintest + Math.round(clamp(brightness, 0, 1) * (FULLY_LIT - faintest));
}

export function readFog(fog: string, squares: number): Uint8Array | undefined {
  if (fog === '') return undefined;
  if (typeof fog !== 'string' || /\D/.test(fog)) {
    throw new Error(`A grid's fog is a text that was read from \`fog\`, or '' for none, not ${quote(fog)}.`);
  }
  if (fog.length !== squares) {
    throw new Error(`This fog is for ${fog.length} squares, but the grid has ${squares}. Restore the same map first.`);
  }
  return Uint8Array.from(fog, Number);
}
