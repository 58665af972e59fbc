import type { SessionEvent } from '../session/playable.ts';
import type { Start } from '../session/session.ts';

// A recording is lines of JSON. docs/replay.md describes them.
export const FORMAT = 'ttycade-recording';
/** A change to the lines, or to what the digest covers, needs a new version and a way to read the old one. */
export const VERSION = 2;

export const CHECK_LENGTH = 2;
const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';

/** The characters that check some components and resources, from a tick on. */
export type PartLine = readonly [tick: number, parts: Readonly<Record<string, string>>];

export interface Recording {
  readonly version: number;
  /** Version 1 does not say. */
  readonly madeWith?: { readonly ttycade: string; readonly runtime: string };
  readonly start: Start;
  /** How many ticks were begun. */
  readonly ticks: number;
  /** By tick, counted from 1. */
  readonly input: ReadonlyMap<number, readonly SessionEvent[]>;
  /** A check of the state at the start and after each tick. The last ticks lack theirs after a crash or a kill. */
  readonly checks: string;
  readonly partLines: readonly PartLine[];
  /** Whether the recorder lived to write the last line. */
  readonly isFinished: boolean;
}

/** Twelve bits of a digest. */
export function checkOf(digest: number): string {
  return DIGITS[digest & 63] + DIGITS[(digest >> 6) & 63];
}

/** Whether text starts as a recording of any version does. */
export function startsAsRecording(text: string): boolean {
  return new RegExp(`^\\{[^]*"format"\\s*:\\s*"${FORMAT}"`).test(text);
}
