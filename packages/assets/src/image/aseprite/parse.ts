import { checkSize, damaged } from '../limits.ts';
import { readCel, readLayer, readTags, readTileset } from './chunks.ts';
import { Cursor } from './cursor.ts';
import type { Document, DocumentFrame } from './document.ts';
import { checkLimit } from './limits.ts';
import { withOldPalette, withPalette } from './palette.ts';

const HEADER_BYTES = 128;
const FRAME_MAGIC = 0xf1fa;
const HAS_LAYER_OPACITY = 1;
const FLATTENS_GROUPS = 2;
const CHUNK = {
  oldPalette: 0x0004,
  sixBitPalette: 0x0011,
  layer: 0x2004,
  cel: 0x2005,
  tags: 0x2018,
  palette: 0x2019,
  tileset: 0x2023,
};

/** The structure of a file: with all its frames if `animated`, or else the first. */
export function parseDocument(bytes: Buffer, animated: boolean): Document {
  const file = new Cursor(bytes);
  const header = new Cursor(file.bytes(HEADER_BYTES));
  header.skip(6);
  const [statedFrames, width, height, bits] = [header.word(), header.word(), header.word(), header.word()];
  const [flags, usualMilliseconds] = [header.dword(), header.word()];
  header.skip(8);
  if (statedFrames === 0) throw damaged('Aseprite', 'it has no frames');
  if (![8, 16, 32].includes(bits)) throw damaged('Aseprite', `it states ${bits} bits for a pixel`);
  const frameCount = animated ? statedFrames : 1;
  checkSize(width, height, frameCount);
  const document: Document = {
    width,
    height,
    bytesPerPixel: bits / 8,
    transparentIndex: header.byte(),
    flattensGroups: (flags & FLATTENS_GROUPS) !== 0,
    layers: [],
    frames: [],
    tilesets: new Map(),
    tags: [],
  };
  let hasNewPalette = false;
  while (document.frames.length < frameCount) {
    const { milliseconds, chunks } = readFrame(file);
    const palette = document.frames.at(-1)?.palette ?? new Uint32Array(256);
    const frame: DocumentFrame = { milliseconds: milliseconds || usualMilliseconds, cels: new Map(), palette };
    document.frames.push(frame);
    for (const [type, chunk] of chunks) {
      if (type === CHUNK.layer) {
        readLayer(chunk, document, (flags & HAS_LAYER_OPACITY) !== 0);
        checkLimit('layers times frames', document.layers.length * frameCount);
      } else if (type === CHUNK.cel) readCel(chunk, document, frame);
      else if (type === CHUNK.tileset) readTileset(chunk, document);
      else if (type === CHUNK.tags) readTags(chunk, document);
      else if (document.bytesPerPixel > 1) continue;
      else if (type === CHUNK.palette) {
        frame.palette = withPalette(frame.palette, chunk);
        hasNewPalette = true;
      } else if ((type === CHUNK.oldPalette || type === CHUNK.sixBitPalette) && !hasNewPalette) {
        frame.palette = withOldPalette(frame.palette, chunk, type === CHUNK.sixBitPalette);
      }
    }
  }
  return document;
}

function readFrame(file: Cursor): { milliseconds: number; chunks: Iterable<[type: number, chunk: Cursor]> } {
  const frame = new Cursor(file.bytes(file.dword() - 4));
  if (frame.word() !== FRAME_MAGIC) throw damaged('Aseprite', 'a frame does not start where it should');
  const [oldCount, milliseconds] = [frame.word(), frame.word()];
  frame.skip(2);
  const newCount = frame.dword();
  return {
    milliseconds,
    chunks: readChunks(frame, oldCount === 0xffff || oldCount === 0 ? newCount || oldCount : oldCount),
  };
}

function* readChunks(frame: Cursor, count: number): Iterable<[type: number, chunk: Cursor]> {
  // Some versions count a chunk that they do not write.
  for (let index = 0; index < count && frame.remaining > 0; index++) {
    const chunk = new Cursor(frame.bytes(frame.dword() - 4));
    yield [chunk.word(), chunk];
  }
}
