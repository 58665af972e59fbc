import type { Bitmap } from '@ttycade/graphics';
import { toPath } from '../files/paths.ts';
import { readImage } from '../image/read-image.ts';
import type { ImageOptions } from '../image/resize.ts';
import { announce } from './announce.ts';
import { throwPlainly } from './uncaught.ts';

/**
 * Reads a PNG, JPEG, GIF, WebP, SVG, BMP, Netpbm or Aseprite file; of an animation, the first frame.
 * A plain path is relative to the working directory. For a game's own files, see `loadAssets`.
 *
 * @example
 * const photo = await loadImage('photo.jpg', { width: 80, smooth: true });
 */
export async function loadImage(path: string | URL, options?: ImageOptions): Promise<Bitmap> {
  return announce({ kind: 'image', path, options }, readImage(toPath(path), options)).catch(throwPlainly);
}
