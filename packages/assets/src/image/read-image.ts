import { checkKeys } from '@ttycade/core';
import { type Bitmap, unmarkPalette } from '@ttycade/graphics';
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
    return finishFrames(frames, options)[0].image;
  });
}

/** Makes decoded frames, which all have one size, ready to draw. */
export function finishFrames(frames: readonly Frame[], options: ImageOptions): Frame[] {
  const { width, height } = wantedSize(frames[0].image, options);
  checkSize(width, height, frames.length);
  return frames.map((frame) => {
    const image = resize(frame.image, options);
    const { words } = image;
    // Editors leave any colour under a transparent pixel, and a filter could bring it to light.
    for (let at = 0; at < words.length; at++) if (words[at] >>> 24 === 0) words[at] = 0;
    unmarkPalette(words);
    return { ...frame, image };
  });
}
