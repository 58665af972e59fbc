import { art, Bitmap, channels, rgb } from '@ttycade/graphics';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const RED = 0xff0000;
const CLEAR = 0xff000000;
const colorsOf = (bitmap) =>
  Array.from({ length: bitmap.height }, (_, y) => Array.from({ length: bitmap.width }, (_, x) => bitmap.get(x, y)));

const bitmaps = fc.tuple(fc.nat(5), fc.nat(5)).chain(([width, height]) => {
  const length = width * height * 4;
  const bytes = fc.array(fc.oneof(fc.constantFrom(0, 255), fc.nat(253)), { minLength: length, maxLength: length });
  return bytes.map((data) => new Bitmap(width, height, Uint8Array.from(data)));
});

test('blit agrees with source-over compositing done in floating point', () => {
  const place = fc.integer({ min: -12, max: 12 }).map((value) => value / 3);
  const options = fc.record({ flipX: fc.boolean(), flipY: fc.boolean(), opacity: fc.constantFrom(1, 1, 0.5, 0) });
  const property = fc.property(bitmaps, bitmaps, place, place, options, (under, source, left, top, how) => {
    const result = under.clone();
    result.blit(source, left, top, how);
    for (let y = 0; y < under.height; y++) {
      for (let x = 0; x < under.width; x++) {
        const [u, v] = [x - Math.floor(left), y - Math.floor(top)];
        const over = channels(source.get(how.flipX ? source.width - 1 - u : u, how.flipY ? source.height - 1 - v : v));
        const [below, got] = [channels(under.get(x, y)), channels(result.get(x, y))];
        const cover = over.alpha * how.opacity;
        expect(Math.abs(got.alpha - (cover + below.alpha * (1 - cover)))).toBeLessThan(0.01);
        for (const name of ['red', 'green', 'blue']) {
          const wanted = over[name] * cover + below[name] * below.alpha * (1 - cover);
          expect(Math.abs(got[name] * got.alpha - wanted)).toBeLessThan(2.5);
        }
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([Number.NaN, Infinity, -Infinity, 2 ** 32, -1e300])('drawing at %d changes nothing', (far) => {
  const bitmap = new Bitmap(2, 2);
  for (const [x, y] of [
    [far, 0],
    [0, far],
  ]) {
    bitmap.set(x, y, RED);
    bitmap.fillRect(x, y, 2, 2, RED);
    bitmap.blit(art(['##'], { '#': RED }), x, y);
    expect(bitmap.get(x, y)).toBe(CLEAR);
  }
  expect(bitmap.data).toEqual(new Uint8Array(16));
});

test('fillRect clips and blends, and set replaces', () => {
  const bitmap = new Bitmap(3, 2);
  bitmap.fillRect(-0.5, -9, 3, Infinity, 0xc80000);
  bitmap.fillRect(1, 1, 1, 1, rgb(0, 0, 0, 0.5));
  bitmap.set(0.9, 0, 'transparent');
  expect(colorsOf(bitmap)).toEqual([
    [CLEAR, 0xc80000, CLEAR],
    [0xc80000, 0x640000, CLEAR],
  ]);
});

test('a bitmap can be drawn on itself', () => {
  const bitmap = art(['abc'], { a: 1, b: 2, c: 3 });
  bitmap.blit(bitmap, 1, 0);
  expect(colorsOf(bitmap)).toEqual([[1, 1, 2]]);
});

test('every drawing method raises the version', () => {
  const bitmap = new Bitmap(1, 1);
  bitmap.set(0, 0, RED);
  bitmap.fill(RED);
  bitmap.fillRect(0, 0, 1, 1, RED);
  bitmap.blit(bitmap.clone(), 0, 0);
  expect(bitmap.version).toBe(4);
});

test('takes bytes at any offset', () => {
  expect(new Bitmap(1, 1, Buffer.from([9, 1, 2, 3, 255]).subarray(1)).get(0, 0)).toBe(0x010203);
});

test('art reads an indented string with CRLF line ends, and any grapheme', () => {
  expect(colorsOf(art('\r\n    ❤️.\r\n     ❤️\r\n  ', { '❤️': RED }))).toEqual([
    [RED, CLEAR],
    [CLEAR, RED],
  ]);
  expect(colorsOf(art(['. '], { '.': RED }))).toEqual([[RED, CLEAR]]);
});

test.each([
  [() => art(['##', '#'], { '#': RED }), 'Row 2 of the art, "#", is 1 wide, but row 1 is 2'],
  [() => art(['##', '#x'], { '#': RED }), '"x" in row 2, column 2'],
  [() => art(['#'], { '##': RED }), 'must be one character'],
  [() => art(['#']), 'needs a legend'],
  [() => new Bitmap(9000, 9000), 'too large'],
  [() => new Bitmap(-1, 2), 'whole numbers'],
  [() => new Bitmap(2, 2, new Uint8Array(12)), 'needs 16 bytes'],
  [() => new Bitmap(1, 1).blit(undefined, 0, 0), 'needs a Bitmap'],
  [() => new Bitmap(1, 1).blit(new Bitmap(1, 1), 0, 0, { flipx: true }), 'Did you mean "flipX"'],
])('bad input %# is refused', (attempt, message) => {
  expect(attempt).toThrow(message);
});

test('map gives each pixel its colour and place, and leaves the source alone', () => {
  const property = fc.property(bitmaps, (source) => {
    const before = source.clone();
    expect(source.map((color) => color).data).toEqual(source.data);
    const mirrored = source.map((_, x, y) => source.get(source.width - 1 - x, y));
    expect(colorsOf(mirrored)).toEqual(colorsOf(before).map((row) => row.reverse()));
    expect(source.data).toEqual(before.data);
  });
  fc.assert(property, { seed: 4 });
});

test('crop copies what get finds, inside the bitmap or out', () => {
  const place = fc.integer({ min: -14, max: 14 }).map((value) => value / 2);
  const property = fc.property(bitmaps, place, place, fc.nat(9), fc.nat(9), (source, x, y, width, height) => {
    const wanted = new Bitmap(width, height).map((_, column, row) => source.get(x + column, y + row));
    expect(colorsOf(source.crop({ x, y, width, height }))).toEqual(colorsOf(wanted));
  });
  fc.assert(property, { seed: 4 });
});
