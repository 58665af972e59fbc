import { aboutFile, loadImage, readBytes } from '@ttycade/assets';
import { expect, test } from 'vitest';
import { fileOf } from './files.ts';
import { fuzz } from './fuzz.ts';
import { mutateBytes, mutateNumbers } from './mutations.ts';

const words = (...values: number[]) => Buffer.from(Int32Array.from(values).buffer);
const noise = (length: number) => Buffer.from(Array.from({ length }, (_, at) => at * 37));
const raw = (header: string, length: number) => Buffer.concat([Buffer.from(header), noise(length)]);

function bmp(header: Buffer, table: Buffer, pixels: Buffer) {
  const start = 14 + header.length + table.length;
  return Buffer.concat([Buffer.from('BM'), words(start + pixels.length, 0, start), header, table, pixels]);
}

const info = (bits: number, compression: number, height = 2, size = 40) =>
  words(size, 4, height, 1 | (bits << 16), compression, 0, 0, 0, 0, 0);
const RUNS = Buffer.of(1, 1, 0, 3, 1, 0, 1, 0, 0, 0, 0, 2, 1, 0, 2, 1, 0, 1);

test.each([
  ['OS/2', bmp(words(12, 4 | (2 << 16), 1 | (1 << 16)), noise(6), noise(8))],
  ['4 bits', bmp(info(4, 0), noise(64), noise(8))],
  ['run lengths', bmp(info(8, 1), noise(8), RUNS)],
  ['24 bits from the top', bmp(info(24, 0, -2), noise(0), noise(24))],
  ['masks', bmp(info(16, 3, 2, 56), words(0xf00, 0xf0, 0xf, 0xf000), noise(16))],
])('a damaged BMP (%s) loads, or is refused by name', async (_, file) => {
  await fuzz(fileOf(file, 'hero.bmp'), loadImage, { runs: 60 });
});

test.each([
  ['P1', 'P1 # bits\n3 2\n101 010'],
  ['P3', 'P3\n2 1\n255\n1 2 3 4 5 6\n'],
  ['P4', raw('P4 9 2\n', 4)],
  ['P5', raw('P5 2 2 65535\n', 8)],
  ['P7', raw('P7\nWIDTH 2\nHEIGHT 1\nDEPTH 4\nMAXVAL 255\nTUPLTYPE RGB_ALPHA\nENDHDR\n', 8)],
])('a damaged %s loads, or is refused by name', async (_, file) => {
  await fuzz(fileOf(file, 'hero.pnm'), loadImage, { mutations: [mutateBytes, mutateNumbers], runs: 60 });
});

test('the fuzzer reports a raw error that has the name of the file before it', async () => {
  const careless = (path: string) => aboutFile(path, async () => (await readBytes(path)).readUInt32LE(0));
  await expect(fuzz(fileOf('four'), careless)).rejects.toMatchObject({
    actual: expect.arrayContaining([expect.stringContaining('raw error: RangeError')]),
  });
});
