import { MOST_PIXELS } from '@ttycade/graphics';

export const MOST_FRAMES = 65_536;

/** Refuses a size before memory is taken for it. */
export function checkSize(width: number, height: number, frames = 1): void {
  if (!(width > 0 && height > 0))
    throw new Error(`The image has no pixels: its size is ${width}x${height}. Save or copy it again.`);
  checkTotal(width * height * frames, frames, `${frames > 1 ? `${frames} frames of ` : ''}${width}x${height} pixels`);
}

/** The same for frames of differing sizes. */
export function checkTotal(pixels: number, frames: number, size = `${pixels} pixels in all`): void {
  if (frames > MOST_FRAMES) throw new Error(`Too many frames: ${frames}, and the limit is ${MOST_FRAMES}.`);
  if (pixels > MOST_PIXELS) {
    throw new Error(`Too large: ${size}, and the limit is ${MOST_PIXELS} (8192x8192). Make it smaller.`);
  }
}

export function cutShort(format: string): Error {
  return new Error(`The ${format} image is cut short. Save or copy it again.`);
}

export function damaged(format: string, detail: string): Error {
  return new Error(`The ${format} image is damaged: ${detail}. Save or copy it again.`);
}
