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

/** The pictures in an image file, whose content decides its format: all of them if `animated`, or else the first. */
export async function decodeImage(bytes: Buffer, animated: boolean, options: ImageOptions): Promise<Frame[]> {
  const head = bytes.toString('latin1', 0, 12);
  const [format] = SIGNATURES.find(([, signature]) => signature.test(head)) ?? [];
  const small = format === 'PNG' ? await decodeSmallPng(bytes) : undefined;
  if (small) return [{ image: small }];
  if (format) return decodeWithSharp(bytes, format, animated, options);
  if (isBmp(bytes)) return [{ image: decodeBmp(bytes) }];
  const text = peekText(bytes);
  if (/^P[1-7]([\s#]|$)/.test(text)) return [{ image: decodeNetpbm(bytes) }];
  if (text.startsWith('<') && /<(\w+:)?svg\b/.test(text))
    return decodeWithSharp(plainSvg(bytes), 'SVG', false, options);
  throw new Error(describeUnknown(head, text));
}

/** The renderer knows an SVG only in UTF-8, and only if its root comes early. */
function plainSvg(bytes: Buffer): Buffer {
  return Buffer.from(decodeText(bytes).replace(/^\s*(<\?xml.*?\?>\s*)?(<!--.*?-->\s*)*/s, ''));
}

function describeUnknown(head: string, text: string): string {
  if (head.startsWith('\xe0\xa5', 4))
    return "This is Aseprite's own format. Use File > Export Sprite Sheet, with JSON data.";
  if (text.startsWith('{')) return "This is JSON, not an image. A sheet's JSON is read by load.sheet().";
  if (text.includes('<TextureAtlas')) return 'This is an XML atlas, not an image. It is read by load.sheet().';
  return 'Unknown image format. Save it as PNG, JPEG, GIF, WebP, SVG, BMP or Netpbm.';
}
