import { quote } from '@ttycade/core';
import type { Bitmap } from '@ttycade/graphics';
import type { Cel, Layer } from './document.ts';
import { MODES, type Mode, times } from './modes.ts';

/** Draws a layer's picture on a canvas, with Aseprite's arithmetic. */
export function blendOnto(canvas: Bitmap, image: Bitmap, layer: Layer, place: Pick<Cel, 'x' | 'y' | 'opacity'>): void {
  const mode = MODES[layer.mode];
  if (!mode)
    throw new Error(`The layer ${quote(layer.name)} has the unknown blend mode ${layer.mode}. Choose another.`);
  const opacity = times(place.opacity, layer.opacity);
  const [left, right] = [Math.max(0, place.x), Math.min(canvas.width, place.x + image.width)];
  const [top, bottom] = [Math.max(0, place.y), Math.min(canvas.height, place.y + image.height)];
  for (let y = top; y < bottom; y++) {
    let from = (y - place.y) * image.width + left - place.x;
    for (let to = y * canvas.width + left; to < y * canvas.width + right; to++) {
      const above = image.words[from++] | 0;
      const alpha = times(above >>> 24, opacity);
      if (alpha === 0) continue;
      const below = canvas.words[to] | 0;
      const isPlain = layer.mode === 0 || below >>> 24 === 0;
      canvas.words[to] = isPlain ? over(below, above, alpha) : blend(below, above, alpha, mode);
    }
  }
}

/** `alpha` stands in for that of `above`. */
function over(below: number, above: number, alpha: number): number {
  if (alpha === 255 || below >>> 24 === 0) return (above & 0xffffff) | (alpha << 24);
  const total = alpha + (below >>> 24) - times(below >>> 24, alpha);
  let result = total << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    const start = (below >> shift) & 255;
    result |= (start + Math.trunc(((((above >> shift) & 255) - start) * alpha) / total)) << shift;
  }
  return result;
}

/** The less there is below, the more a mode gives way to plain drawing. */
function blend(below: number, above: number, alpha: number, mode: Mode): number {
  const blended = over(below, mode(below, above), alpha);
  const cover = below >>> 24;
  return toward(toward(over(below, above, alpha), blended, cover), blended, times(cover, alpha));
}

/** The two colours have the same alpha. */
function toward(from: number, to: number, share: number): number {
  let result = from & 0xff000000;
  for (let shift = 0; shift < 24; shift += 8) {
    const start = (from >> shift) & 255;
    result |= (start + times(((to >> shift) & 255) - start, share)) << shift;
  }
  return result;
}
