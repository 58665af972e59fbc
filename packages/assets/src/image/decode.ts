import { decodeText, peekText } from '../files/text.ts';
import { decodeBmp } from './bmp.ts';
import { isBmp } from './bmp-header.ts';
import type { Frame } from './frame.ts';
import { decodeNetpbm } from './netpbm.ts';
import type { ImageOptions } from './resize.ts';
import { decodeWithSharp, type SharpFormat } from './sharp.ts';
import { decodeSmallPng } from './small-png.ts';

const SIGNATURES: readonly (readonly [SharpFormat, RegExp])[] = [
  ['PNG', /^\x89PNG/],
  ['JPEG', /^\xff\xd8\xff/],
  ['GIF', /^GIF8[79]a/],
  ['WebP', /^RIFF.{4}WEBP/s],
];

const headOf = (bytes: Buffer): string => bytes.toString('latin1', 0, 12);

/** The pictures in an image file, whose content decides its format: all of them if `animated`, or else the first. */
export async function decodeImage(bytes: Buffer, animated: boolean, options: ImageOptions): Promise<Frame[]> {
  const [format] = SIGNATURES.find(([, signature]) => signature.test(headOf(bytes))) ?? [];
  const small = format === 'PNG' ? await decodeSmallPng(bytes) : undefined;
  if (small) return [{ image: small }];
  if (format) return decodeWithSharp(bytes, format, animated, options);
  if (isAseprite(bytes)) return (await import('./aseprite/decode.ts')).decodeAseprite(bytes, animated).frames;
  if (isBmp(bytes)) return [{ image: decodeBmp(bytes) }];
  const text = peekText(bytes);
  if (/^P[1-7]([\s#]|$)/.test(text)) return [{ image: decodeNetpbm(bytes) }];
  if (text.startsWith('<') && /<(\w+:)?svg\b/.test(text))
    return decodeWithSharp(plainSvg(bytes), 'SVG', false, options);
  throw new Error(describeUnknown(text));
}

/** The file starts with its size, which may spell `BM`, `P6` or `{`, so ask this before looking for those. */
export function isAseprite(bytes: Buffer): boolean {
  return bytes[4] === 0xe0 && bytes[5] === 0xa5 && !SIGNATURES.some(([, signature]) => signature.test(headOf(bytes)));
}

/** The renderer knows an SVG only in UTF-8, and only if its root comes early. */
function plainSvg(bytes: Buffer): Buffer {
  return Buffer.from(decodeText(bytes).replace(/^\s*(<\?xml.*?\?>\s*)?(<!--.*?-->\s*)*/s, ''));
}

function describeUnknown(text: string): string {
  if (text.startsWith('{')) return "This is JSON, not an image. A sheet's JSON is read by load.sheet().";
  if (text.includes('<TextureAtlas')) return 'This is an XML atlas, not an image. It is read by load.sheet().';
  return 'Unknown image format. Save it as PNG, JPEG, GIF, WebP, SVG, BMP, Netpbm or Aseprite.';
}
