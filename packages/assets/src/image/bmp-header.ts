import { checkSize, cutShort, damaged } from './limits.ts';

const FILE_HEADER = 14;
const OS2_HEADER = 12;
const WINDOWS_HEADER = 40;
const HEADER_WITH_ALPHA = 56;
const HEADERS = [OS2_HEADER, WINDOWS_HEADER, 52, HEADER_WITH_ALPHA, 64, 108, 124];
const [PLAIN, RLE8, RLE4, MASKS, ALPHA_MASKS] = [0, 1, 2, 3, 6];
const DEPTHS_BY_COMPRESSION: Record<number, readonly number[] | undefined> = {
  [PLAIN]: [1, 2, 4, 8, 16, 24, 32],
  [RLE8]: [8],
  [RLE4]: [4],
  [MASKS]: [16, 32],
  [ALPHA_MASKS]: [16, 32],
};

export interface BmpHeader {
  readonly width: number;
  readonly height: number;
  readonly topDown: boolean;
  readonly bits: number;
  readonly runLength: boolean;
  /** Where the pixels begin in the file. */
  readonly start: number;
  /** Opaque pixels, for 8 bits and fewer. */
  readonly palette: readonly number[];
  /** Red, green, blue and alpha, for 16 bits and more. */
  readonly masks: readonly number[];
}

/** "BM" could start any text, so the size of the second header has to fit too. */
export function isBmp(bytes: Buffer): boolean {
  if (bytes.toString('latin1', 0, 2) !== 'BM') return false;
  return bytes.length < FILE_HEADER + 4 || HEADERS.includes(bytes.readUInt32LE(FILE_HEADER));
}

export function readBmpHeader(bytes: Buffer): BmpHeader {
  const read = (at: number, length: number): number => {
    if (at + length > bytes.length) throw cutShort('BMP');
    return bytes.readUIntLE(at, length);
  };
  const size = read(FILE_HEADER, 4);
  const os2 = size === OS2_HEADER;
  const [width, signedHeight, bits, compression] = os2
    ? [read(18, 2), read(20, 2), read(24, 2), PLAIN]
    : [read(18, 4) | 0, read(22, 4) | 0, read(28, 2), read(30, 4)];
  const height = Math.abs(signedHeight);
  checkSize(width, height);
  if (!DEPTHS_BY_COMPRESSION[compression]?.includes(bits)) {
    throw new Error(`A BMP of ${bits} bits with compression ${compression} is not supported. Save it as PNG.`);
  }

  const start = read(10, 4);
  const paletteStart = FILE_HEADER + size;
  if (start < paletteStart) throw damaged('BMP', 'its pixels start inside its header');
  const entryBytes = os2 ? 3 : 4;
  const colors = bits > 8 ? 0 : Math.min(2 ** bits, Math.floor((start - paletteStart) / entryBytes));
  const palette = Array.from({ length: colors }, (_, index) => {
    const at = paletteStart + index * entryBytes;
    return read(at + 2, 1) | (read(at + 1, 1) << 8) | (read(at, 1) << 16) | (255 << 24);
  });

  const mask = (channel: number): number => read(FILE_HEADER + WINDOWS_HEADER + channel * 4, 4);
  const hasAlpha = compression === ALPHA_MASKS || size >= HEADER_WITH_ALPHA;
  const usualMasks =
    bits === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, bits === 32 && hasAlpha ? mask(3) : 0];
  const masks = compression >= MASKS ? [mask(0), mask(1), mask(2), hasAlpha ? mask(3) : 0] : usualMasks;
  const runLength = compression === RLE8 || compression === RLE4;
  return { width, height, topDown: signedHeight < 0, bits, runLength, start, palette, masks };
}
