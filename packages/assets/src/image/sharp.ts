import { quote } from '@ttycade/core';
import { Bitmap } from '@ttycade/graphics';
import type Sharp from 'sharp';
import type { Frame } from './frame.ts';
import { addErasers } from './gif-erasers.ts';
import { checkSize } from './limits.ts';
import { type ImageOptions, wantedSize } from './resize.ts';

export type SharpFormat = 'PNG' | 'JPEG' | 'GIF' | 'WebP' | 'SVG';

/** Browsers take a delay of this many milliseconds or fewer as none given, and files are made to look right in them. */
const IGNORED_DELAY = 10;

/** sharp takes longer to import than all the rest of the engine, so it waits until a file needs it. */
async function importSharp(): Promise<typeof Sharp> {
  try {
    return (await import('sharp')).default;
  } catch (cause) {
    const reason = quote((cause as Error).message.split('\n')[0]);
    throw new Error(`This format needs sharp, which did not load: ${reason}. Run "npm install sharp".`, { cause });
  }
}

/** Only an SVG comes out at the size in `options`, since it is drawn afresh. */
export async function decodeWithSharp(
  file: Buffer,
  format: SharpFormat,
  animated: boolean,
  options: ImageOptions,
): Promise<Frame[]> {
  const { bytes, pages: ownPages } = format === 'GIF' ? addErasers(file) : { bytes: file, pages: undefined };
  const sharp = await importSharp();
  const explain = ({ message }: Error): never => {
    const detail = quote(message.split('\n')[0].replace(/:\s*$/, ''));
    throw new Error(`The ${format} image is damaged or cut short (${detail}). Save or copy it again.`);
  };
  // Given bytes rather than a path, the SVG renderer has no base address and so opens no file or URL that they name.
  const settings = {
    limitInputPixels: false,
    ignoreIcc: true,
    failOn: 'error',
    autoOrient: format === 'JPEG',
  } as const;
  const header = await sharp(bytes, settings).metadata().catch(explain);
  const pages = animated ? (ownPages ?? Array.from({ length: header.pages ?? 1 }, (_, page) => page)) : [0];
  const count = pages[pages.length - 1] + 1;
  const decoder = sharp(bytes, { ...settings, pages: count });
  if (format === 'SVG') {
    const { width, height } = wantedSize(header, options);
    const scale = Math.max(width / header.width, height / header.height);
    checkSize(Math.max(width, Math.round(header.width * scale)), Math.max(height, Math.round(header.height * scale)));
    decoder.resize(width, height, { fit: 'fill' });
  } else checkSize(header.width, header.height, pages.length);

  const raw = decoder.toColourspace('srgb').ensureAlpha().raw();
  const { data, info } = await raw.toBuffer({ resolveWithObject: true }).catch(explain);
  const length = data.length / count;
  return pages.map((index) => {
    const image = new Bitmap(info.width, info.height / count, data.subarray(index * length, (index + 1) * length));
    const delay = header.delay?.[index] ?? 0;
    return { image, seconds: delay > IGNORED_DELAY ? delay / 1000 : undefined };
  });
}
