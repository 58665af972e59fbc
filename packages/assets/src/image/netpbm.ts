import { quote } from '@ttycade/core';
import { Bitmap } from '@ttycade/graphics';
import { decodeText } from '../files/text.ts';
import { checkSize, cutShort, damaged } from './limits.ts';

const FORMAT = 'Netpbm';
const [TAB, LF, CR, SPACE, HASH, ZERO, LETTER_P] = [...'\t\n\r #0P'].map((character) => character.charCodeAt(0));
const LONGEST_WORD = 64;

interface Header {
  readonly width: number;
  readonly height: number;
  /** Samples to a pixel: grey, grey and alpha, RGB, or RGBA. */
  readonly depth: number;
  readonly maxval: number;
}

/** Reads the words of a header or a plain raster, past space and comments. */
class Scanner {
  at = 0;
  readonly bytes: Buffer;

  constructor(bytes: Buffer) {
    this.bytes = bytes;
  }

  word(longest = LONGEST_WORD): string {
    const { bytes } = this;
    const endsWord = (byte: number): boolean => byte === SPACE || byte === HASH || (byte >= TAB && byte <= CR);
    while (endsWord(bytes[this.at])) {
      if (bytes[this.at] === HASH) this.skipLine();
      else this.at++;
    }
    if (this.at >= bytes.length) throw cutShort(FORMAT);
    const start = this.at;
    while (this.at < Math.min(bytes.length, start + longest) && !endsWord(bytes[this.at])) this.at++;
    return bytes.toString('latin1', start, this.at);
  }

  number(longest?: number): number {
    const word = this.word(longest);
    if (!/^\d+$/.test(word)) throw damaged(FORMAT, `${quote(word)} stands where a whole number should`);
    return Number(word);
  }

  skipLine(): void {
    while (this.at < this.bytes.length && this.bytes[this.at] !== LF && this.bytes[this.at] !== CR) this.at++;
  }
}

/** Decodes P1 to P7. Of a file that holds several images, it gives the first. */
export function decodeNetpbm(file: Buffer): Bitmap {
  // A plain file may have been saved with a byte-order mark or as UTF-16.
  const scanner = new Scanner(file[0] === LETTER_P && file[1] !== 0 ? file : Buffer.from(decodeText(file)));
  const kind = scanner.word(2).charCodeAt(1) - ZERO;
  const header = kind === 7 ? readPamHeader(scanner) : readHeader(scanner, kind);
  const { width, height, depth, maxval } = header;
  checkSize(width, height);
  if (maxval < 1 || maxval > 65_535) throw damaged(FORMAT, `its maxval is ${maxval}, not from 1 to 65535`);
  if (depth < 1 || depth > 4) throw damaged(FORMAT, `its DEPTH is ${depth}, not from 1 to 4`);

  const nextSample = kind > 3 ? rawSamples(scanner, kind, header) : () => scanner.number(kind === 1 ? 1 : undefined);
  const inverted = kind === 1 || kind === 4;
  const next = (): number => {
    const sample = nextSample();
    if (sample > maxval) throw damaged(FORMAT, `a sample of ${sample} is above its maxval of ${maxval}`);
    return Math.round(((inverted ? 1 - sample : sample) * 255) / maxval);
  };
  const bitmap = new Bitmap(width, height);
  const { data } = bitmap;
  for (let at = 0; at < data.length; at += 4) {
    data[at] = next();
    data[at + 1] = depth > 2 ? next() : data[at];
    data[at + 2] = depth > 2 ? next() : data[at];
    data[at + 3] = depth % 2 === 0 ? next() : 255;
  }
  return bitmap;
}

function readHeader(scanner: Scanner, kind: number): Header {
  const [width, height] = [scanner.number(), scanner.number()];
  return { width, height, depth: kind % 3 === 0 ? 3 : 1, maxval: kind % 3 === 1 ? 1 : scanner.number() };
}

function readPamHeader(scanner: Scanner): Header {
  const fields = new Map<string, number>();
  for (let word = scanner.word(); word !== 'ENDHDR'; word = scanner.word()) {
    if (word === 'TUPLTYPE') {
      const start = scanner.at;
      scanner.skipLine();
      if (scanner.bytes.subarray(start, scanner.at).includes('CMYK'))
        throw new Error('A PAM image in CMYK is not supported. Save it as RGB.');
    } else fields.set(word, scanner.number());
  }
  const [width, height, depth, maxval] = ['WIDTH', 'HEIGHT', 'DEPTH', 'MAXVAL'].map((name) => {
    const value = fields.get(name);
    if (value === undefined) throw damaged(FORMAT, `its header has no ${name}`);
    return value;
  });
  return { width, height, depth, maxval };
}

function rawSamples(scanner: Scanner, kind: number, { width, height, depth, maxval }: Header): () => number {
  const { bytes } = scanner;
  const sampleBytes = maxval > 255 ? 2 : 1;
  const rowBytes = kind === 4 ? Math.ceil(width / 8) : width * depth * sampleBytes;
  if (bytes[scanner.at] === HASH) scanner.skipLine();
  const spare = bytes.length - scanner.at - 1 - rowBytes * height;
  if (spare < 0) throw cutShort(FORMAT);
  // One byte ends the header. It is taken to be CRLF only if the raster would otherwise be a byte too long.
  const start = scanner.at + (spare === 1 && bytes[scanner.at] === CR && bytes[scanner.at + 1] === LF ? 2 : 1);
  let index = 0;
  if (kind !== 4) return () => bytes.readUIntBE(start + index++ * sampleBytes, sampleBytes);
  return () => {
    const [x, y] = [index % width, Math.floor(index++ / width)];
    return (bytes[start + y * rowBytes + (x >> 3)] >> (7 - (x & 7))) & 1;
  };
}
