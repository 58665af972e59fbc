import { checkKeys } from '@ttycade/core';
import type { Bitmap } from '@ttycade/render';
import { aboutFile } from '../files/failures.ts';
import { readBytes } from '../files/read.ts';
import { decodeImage } from './decode.ts';
import type { Frame } from './frame.ts';
import { checkSize } from './limits.ts';
import { checkPixels, type ImageOptions, resize, wantedSize } from './resize.ts';

/** The first picture of the file at an absolute path. */
export function readImage(path: string, options: ImageOptions = {}): Promise<Bitmap> {
  return aboutFile(path, async () => {
    checkKeys('image option', options, ['width', 'height', 'smooth']);
    checkPixels('width', options.width, 1);
    checkPixels('height', options.height, 1);
    const frames = await decodeImage(await readBytes(path), false, options);
    return resizeFrames(frames, options)[0].image;
  });
}

/** Resizes frames that all have one size. */
export function resizeFrames(frames: readonly Frame[], options: ImageOptions): Frame[] {
  const { width, height } = wantedSize(frames[0].image, options);
  checkSize(width, height, frames.length);
  return frames.map((frame) => ({ ...frame, image: resize(frame.image, options) }));
}
