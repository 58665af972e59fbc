import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import sharp from 'sharp';
import { onTestFinished } from 'vitest';

/** A folder of files that lasts for one test. */
export function folderOf(files: Record<string, string | Uint8Array>) {
  const folder = mkdtempSync(join(tmpdir(), 'ttycade assets '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const fileOf = (content: string | Uint8Array, name = 'picture.dat') => join(folderOf({ [name]: content }), name);

/** Encodes rows of letters, each an opaque pixel whose red is the letter's code. A dot is transparent. */
export function letters(rows: string[], pageHeight = rows.length) {
  const data = [...rows.join('')].flatMap((letter) =>
    letter === '.' ? [0, 0, 0, 0] : [letter.charCodeAt(0), 0, 0, 255],
  );
  return sharp(Uint8Array.from(data), { raw: { width: rows[0].length, height: rows.length, channels: 4, pageHeight } });
}

export const png = (...rows: string[]) => letters(rows).png().toBuffer();

/** The inverse of `letters`, with a slash between rows. */
export function spell({ width, data }) {
  const letterAt = (pixel) => (data[pixel * 4 + 3] ? String.fromCharCode(data[pixel * 4]) : '.');
  return Array.from(
    { length: data.length / 4 },
    (_, at) => (at > 0 && at % width === 0 ? '/' : '') + letterAt(at),
  ).join('');
}

/** The ways in which editors save a text. */
export const SAVED_AS = {
  'a BOM and CRLF': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'big-endian UTF-16 with no BOM': (text) => Buffer.from(text, 'utf16le').swap16(),
};
