import { swapLayout, toPixel } from '@ttycade/graphics';
import type { Surface } from '@ttycade/render';
import type { Step } from '../chain/step.ts';
import { shadePixels, shaderOf } from '../stock/light.ts';
import { recolorText } from './recolor-surface.ts';

/** Runs a `light` step on a surface's text, pixels and background, in place. */
export function lightSurface(surface: Surface, { settings }: Step): void {
  const shade = shaderOf(settings, surface.pixelAspect);
  recolorText(surface, shade, shade);
  shadePixels(surface.pixels, shade);
  surface.background = swapLayout(shade(toPixel(surface.background), Infinity, Infinity)) >>> 0;
}
