import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { IS_SOURCE, ROOT } from '../installation.ts';

/** A place in the author's code. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

const ENGINE = fileURLToPath(new URL(IS_SOURCE ? 'packages/' : 'dist/', ROOT));
const FRAME = /^ +at (?:async )?(?:.+? \((?=.*\)$))?(.+):(\d+):(\d+)\)?$/s;

/** What went wrong in a game, as its author needs to see it. */
export class Failure extends Error {
  /** Innermost first. */
  readonly places: readonly Place[];
  /** The lines of the first place's file, as they were at the time. */
  readonly source: readonly string[];

  constructor(message: string, places: readonly Place[]) {
    super(message);
    this.places = places.filter(({ file }) => existsSync(file));
    this.source = this.places.length > 0 ? readFileSync(this.places[0].file, 'utf8').split(/\r\n?|\n/) : [];
  }

  static from(error: unknown): Failure {
    if (error instanceof Failure) return error;
    if (!(error instanceof Error)) return new Failure(`This was thrown: ${inspect(error)}`, []);
    // The engine wraps what a system throws, to say which system it was.
    const places = [error.cause, error].map(placesIn).find((found) => found.length > 0);
    return new Failure(error.message, places ?? []);
  }
}

/** Leaves only the author's places in an error's stack, if it has any: the loader's would bury them. */
export function withAuthorsStack(error: unknown): unknown {
  const places = placesIn(error).map(({ file, line, column }) => `\n    at ${file}:${line}:${column}`);
  if (error instanceof Error && places.length > 0) error.stack = `${error}${places.join('')}`;
  return error;
}

/** The author's places in an error's stack, innermost first. */
export function placesIn(error: unknown): Place[] {
  const lines = error instanceof Error ? String(error.stack).split(/\n(?= +at )/) : [];
  return lines.flatMap((text) => {
    const [, where = '', line, column] = text.match(FRAME) ?? [];
    const file = where.startsWith('file:') ? fileURLToPath(where) : where;
    const isAuthors = isAbsolute(file) && !file.startsWith(ENGINE) && !file.includes(`${sep}node_modules${sep}`);
    return isAuthors ? [{ file, line: Number(line), column: Number(column) }] : [];
  });
}
