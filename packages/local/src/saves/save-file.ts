import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { decodeText } from '@ttycade/assets';
import { formatVersionOf } from '@ttycade/core';

const FORMAT = 'ttycade-save';
const FORMAT_VERSIONS: readonly unknown[] = [1, 2];
const MOST_BYTES = 16 * 1024 * 1024;

export const TEMPORARY_ENDING = '.tmp';

export interface SaveContent {
  /** The game's own version of the data. */
  readonly version: number;
  readonly data: unknown;
}

/** Throws only if the file is there but cannot be read. */
export function readSaveFile(path: string): SaveContent | 'missing' | 'damaged' | 'newer' {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return 'missing';
  if (!stats.isFile() || stats.size > MOST_BYTES) return 'damaged';
  const { format, formatVersion, version, data } = parse(readFileSync(path));
  if (format === FORMAT && Number(formatVersion) > FORMAT_VERSIONS.length) return 'newer';
  const isWhole =
    format === FORMAT && FORMAT_VERSIONS.includes(formatVersion) && Number.isInteger(version) && Number(version) >= 1;
  return isWhole ? { version: Number(version), data } : 'damaged';
}

function parse(bytes: Uint8Array): Record<string, unknown> {
  try {
    return { ...JSON.parse(decodeText(bytes)) };
  } catch {
    return {};
  }
}

/** The file is replaced in one step, so a reader, a second copy or a crash sees all of the old one or all of the new. */
export function writeSaveFile(path: string, content: SaveContent): void {
  const text = `${JSON.stringify({ format: FORMAT, formatVersion: formatVersionOf(content.data), ...content })}\n`;
  if (Buffer.byteLength(text) > MOST_BYTES) throw new Error(`it is larger than the limit of ${MOST_BYTES} bytes`);
  const temporary = `${path}.${Math.random().toString(36).slice(2)}${TEMPORARY_ENDING}`;
  mkdirSync(dirname(path), { recursive: true });
  const file = openSync(temporary, 'wx');
  try {
    try {
      writeFileSync(file, text);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Gives the name that the file now has. */
export function setAside(path: string): string {
  let number = 1;
  while (existsSync(`${path}.damaged-${number}`)) number++;
  renameSync(path, `${path}.damaged-${number}`);
  return `${path}.damaged-${number}`;
}
