import { accessSync, closeSync, constants, openSync, readSync, statSync, writeSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { quote, UsageError } from '@ttycade/core';
import { whyNotWritten } from './write-failure.ts';

/** What a flag writes. */
export interface FileKind {
  readonly flag: string;
  /** For messages: `a recording`. */
  readonly name: string;
  /** If given, a name with any other extension is refused. */
  readonly extension?: string;
  /** Whether a file that starts so is of this kind, and so may be replaced. */
  readonly matches: (start: Buffer) => boolean;
  /** Whether a pipe or a device will do. */
  readonly allowsPipe?: boolean;
}

export const PNG_FILE = {
  name: 'a PNG',
  extension: '.png',
  matches: (start: Buffer): boolean => start.toString('latin1').startsWith('\x89PNG'),
};

const PEEKED_BYTES = 4096;

/** A file that a flag names. It is checked at once, but what it held stays until the first write. */
export class OutputFile {
  readonly path: string;
  /** The bytes written so far. */
  size = 0;
  readonly #fullPath: string;
  readonly #kind: FileKind;
  #descriptor: number | undefined;

  /** `taken` gives the paths that it must not be, by the reason. */
  constructor(path: string, kind: FileKind, taken: Readonly<Record<string, string | undefined>> = {}) {
    this.path = path;
    this.#fullPath = resolve(path);
    this.#kind = kind;
    const cause = this.#attempt(() => this.#findFault(taken));
    if (cause) throw this.#refuse(cause);
  }

  write(bytes: Uint8Array, position = this.size): void {
    const seeks = !this.#kind.allowsPipe;
    this.#attempt(() => {
      this.#descriptor ??= openSync(this.#fullPath, 'w');
      for (let done = 0; done < bytes.length; ) {
        done += writeSync(this.#descriptor, bytes, done, bytes.length - done, seeks ? position + done : null);
      }
    });
    this.size = Math.max(this.size, position + bytes.length);
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
  }

  #refuse(cause: string): UsageError {
    return new UsageError(`Cannot write ${quote(this.path)}: ${cause}. Give ${this.#kind.flag} another file.`);
  }

  /** Whether a path leads to this same file. */
  #is(path: string): boolean {
    const [own, other] = [this.#fullPath, path].map((name) => statSync(name, { bigint: true, throwIfNoEntry: false }));
    return own && other ? own.dev === other.dev && own.ino === other.ino : this.#fullPath === resolve(path);
  }

  #findFault(taken: Readonly<Record<string, string | undefined>>): string | undefined {
    for (const [cause, path] of Object.entries(taken)) if (path && this.#is(path)) return cause;
    const { name, extension, matches, allowsPipe } = this.#kind;
    const entry = statSync(this.#fullPath, { throwIfNoEntry: false });
    if (entry?.isDirectory() || this.path.endsWith('/')) return 'it is a folder';
    if (entry && !entry.isFile()) return allowsPipe ? undefined : 'it is a pipe or a device';
    if (extension && !['', extension].includes(extname(this.path).toLowerCase()))
      return `the name of ${name} ends in ${extension}`;
    accessSync(entry ? this.#fullPath : dirname(this.#fullPath), constants.W_OK);
    if (entry?.size && !matches(startOf(this.#fullPath))) return `it exists and is not ${name}, so it is left alone`;
    return undefined;
  }

  #attempt<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw this.#refuse(whyNotWritten(error));
    }
  }
}

function startOf(path: string): Buffer {
  const bytes = Buffer.alloc(PEEKED_BYTES);
  const descriptor = openSync(path, 'r');
  try {
    return bytes.subarray(0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}
