import { Bitmap } from '@ttycade/graphics';

const MOST_PIXELS = 512 * 512;
const HEADER = { length: 33, width: 16, height: 20, depth: 24, interlace: 28 };

/**
 * Decodes the plain, small PNGs that games are mostly made of, which spares them sharp's 160 ms and 25 MB.
 * It gives nothing for any other, or for a damaged one: sharp then decodes it, or says what is wrong.
 */
export async function decodeSmallPng(bytes: Buffer): Promise<Bitmap | undefined> {
  if (bytes.length < HEADER.length || bytes[HEADER.depth] > 8 || bytes[HEADER.interlace] !== 0) return undefined;
  const pixels = bytes.readUInt32BE(HEADER.width) * bytes.readUInt32BE(HEADER.height);
  if (pixels === 0 || pixels > MOST_PIXELS) return undefined;
  const { PNG } = await import('pngjs');
  try {
    const { width, height, data } = PNG.sync.read(bytes);
    return new Bitmap(width, height, new Uint8Array(data));
  } catch {
    return undefined;
  }
}
