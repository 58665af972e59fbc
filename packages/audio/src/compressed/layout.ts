import { LONGEST_SOUND } from '../sounds/checks.ts';

/** A piece decodes in a few milliseconds, so it fits between two blocks of the mixer. */
export const PIECE_FRAMES = 8192;

/** What the headers of a compressed file tell, with nothing decoded. */
export interface Layout {
  readonly rate: number;
  readonly channels: 1 | 2;
  readonly frames: number;
  readonly pieces: readonly Piece[];
}

/** A stretch of a sound that can be decoded without the rest. */
export interface Piece {
  /** The frames of the sound that it supplies. */
  readonly from: number;
  readonly to: number;
  /** The frame at which its decoded output ends. Decoders drop some at the start, so only the end is sure. */
  readonly end: number;
  /** Makes a small file of the same format. */
  file(): Uint8Array;
}

/** Decodes a small file at once, to one or two channels of 16 bits. */
export type Decoder = (file: Uint8Array) => { readonly channels: number; readonly samples: Int16Array };

export function checkLength(seconds: number): void {
  if (seconds <= LONGEST_SOUND) return;
  throw new Error(
    `Too long: ${Math.ceil(seconds)} seconds or more, and the limit is ${LONGEST_SOUND}. Make it shorter.`,
  );
}
