import { crc32, deflateSync } from 'node:zlib';
import { BACKGROUND, CELL, FOREGROUND } from '@ttycade/render';
import type { CellPicture } from './cell-picture.ts';
import { CELL_HEIGHT, CELL_WIDTH } from './font/mask.ts';

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const [BITS_A_CHANNEL, TRUE_COLOR, CHANNELS] = [8, 2, 3];

/** The picture as a PNG file. This is not left to sharp, as after Ctrl+C there is no time for a promise. */
export function pngOf(picture: CellPicture): Buffer {
  const header = Buffer.concat([
    bigEndian(picture.width),
    bigEndian(picture.height),
    Buffer.from([BITS_A_CHANNEL, TRUE_COLOR, 0, 0, 0]),
  ]);
  const pixels = deflateSync(scanlines(picture));
  return Buffer.concat([SIGNATURE, chunk('IHDR', header), chunk('IDAT', pixels), chunk('IEND', Buffer.alloc(0))]);
}

/** Each line starts with a zero, for no filter. */
function scanlines(picture: CellPicture): Buffer {
  const { cells, columns, width, height } = picture;
  const stride = 1 + width * CHANNELS;
  const lines = Buffer.alloc(stride * height);
  for (let cell = 0, at = 0; at < cells.length; cell++, at += CELL) {
    const corner = Math.floor(cell / columns) * CELL_HEIGHT * stride + 1 + (cell % columns) * CELL_WIDTH * CHANNELS;
    picture.maskOf(cells[at]).forEach((row, y) => {
      for (let x = 0; x < CELL_WIDTH; x++) {
        const color = cells[at + ((row >> x) & 1 ? FOREGROUND : BACKGROUND)];
        lines.writeUIntLE(color, corner + y * stride + x * CHANNELS, CHANNELS);
      }
    });
  }
  return lines;
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([bigEndian(data.length), body, bigEndian(crc32(body))]);
}

function bigEndian(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
