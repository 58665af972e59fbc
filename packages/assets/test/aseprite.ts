// Writes Aseprite files for tests.
import { deflateSync } from 'node:zlib';

const field =
  (size) =>
  (...values) =>
    Buffer.from(values.flatMap((value) => Array.from({ length: size }, (_, at) => (value >> (8 * at)) & 255)));
export const [bytes, words, dwords] = [field(1), field(2), field(4)];
const zeros = (count) => Buffer.alloc(count);
const text = (name) => Buffer.concat([words(Buffer.byteLength(name)), Buffer.from(name)]);
const sized = (...parts) => Buffer.concat([dwords(4 + Buffer.concat(parts).length), ...parts]);
export const chunk = (type, ...parts) => sized(words(type), ...parts);

/** Pixels as `spell` reads them. */
export const rgba = (row: string) =>
  Buffer.from([...row].flatMap((letter) => (letter === '.' ? [0, 0, 0, 0] : [letter.charCodeAt(0), 0, 0, 255])));

export const layer = ({ flags = 1, type = 0, depth = 0, mode = 0, opacity = 255 } = {}) =>
  chunk(0x2004, words(flags, type, depth, 0, 0, mode), bytes(opacity, 0, 0, 0), text('art'), dwords(0));

const anyCel = (index, type, { x = 0, y = 0, opacity = 255, z = 0 }, ...parts) =>
  chunk(0x2005, words(index, x, y), bytes(opacity), words(type, z), zeros(5), ...parts);

export const cel = (index, pixels, { width = pixels.length / 4, height = 1, ...place }: Record<string, number> = {}) =>
  anyCel(index, 2, place, words(width, height), deflateSync(pixels));

export const link = (index, frame, place = {}) => anyCel(index, 1, place, words(frame));

export const FLIP = { x: 1 << 31, y: 1 << 30, diagonal: 1 << 29 };

export function tilemap(index, tiles, width = tiles.length) {
  const masks = dwords(0x1fffffff, FLIP.x, FLIP.y, FLIP.diagonal);
  return anyCel(index, 3, {}, words(width, tiles.length / width, 32), masks, zeros(10), deflateSync(dwords(...tiles)));
}

export function tileset(side, count, pixels, flags = 6) {
  const data = deflateSync(pixels);
  return chunk(0x2023, dwords(0, flags, count), words(side, side, 1), zeros(14), text(''), dwords(data.length), data);
}

/** Each is [name, from, to, direction, repeat]. */
export function tags(...all) {
  const tag = ([name, from, to, direction = 0, repeat = 0]) => [
    words(from, to),
    bytes(direction),
    words(repeat),
    zeros(10),
    text(name),
  ];
  return chunk(0x2018, words(all.length), zeros(8), ...all.flatMap(tag));
}

/** Each frame is a list of chunks. */
export function aseprite(width, height, frames: Buffer[][], { bits = 32, flags = 1, durations = [] as number[] } = {}) {
  const body = frames.map((chunks, at) =>
    sized(words(0xf1fa, chunks.length, durations[at] ?? 0, 0), dwords(0), ...chunks),
  );
  return sized(words(0xa5e0, frames.length, width, height, bits), dwords(flags), words(70), zeros(108), ...body);
}
