import { clamp } from '@ttycade/core';
import { Bitmap } from '@ttycade/graphics';
import { cellSize, type Surface } from '@ttycade/render';
import { runChain, unfiltered } from '../chain/run-chain.ts';
import { reachOf, type Step } from '../chain/step.ts';
import { moved } from '../characters.ts';
import { light } from '../stock/light.ts';
import { build } from '../stock/pixels.ts';
import { lightSurface } from './light-surface.ts';
import { maskSurface } from './mask-surface.ts';
import { recolorSurface } from './recolor-surface.ts';
import { surroundSurface } from './surround-surface.ts';

/** Runs a chain on a surface, in place. Where a mask erases it, `behind` shows, or else the background. */
export function filterSurface(surface: Surface, steps: readonly Step[], behind?: Surface): void {
  const wasLowered = steps.length > 0 && surface.raiseText();
  for (const step of steps) {
    const { kind, settings, moment } = step;
    const { color, mask } = kind;
    if (color) recolorSurface(surface, (old) => color(old, settings, moment));
    else if (mask) maskSurface(surface, (area) => mask(area, settings, moment), behind);
    else if (kind === light.kind) lightSurface(surface, step);
    else if (!surroundSurface(surface, step)) reshape(surface, step);
    if (kind.reach) surface.textLayer.copy(moved(surface, step, cellSize(surface.mode), false).textLayer);
  }
  if (wasLowered) surface.lowerText();
}

/** The result is centred, as a sprite anchored in its middle would be. */
function reshape({ pixels, background }: Surface, step: Step): void {
  const { width, height } = pixels;
  const reach = Math.min(reachOf(step), Math.max(width, height));
  const source = reach > 0 ? drawnOut(pixels, reach) : pixels;
  const body = runChain(unfiltered(source), [step]);
  const { words } = body.image.crop({
    x: body.x + (body.width - width) / 2,
    y: body.y + (body.height - height) / 2,
    width,
    height,
  });
  pixels.fill(background);
  for (let at = 0; at < words.length; at++) if (words[at] >>> 24 !== 0) pixels.words[at] = words[at];
}

function drawnOut({ words, width, height }: Bitmap, margin: number): Bitmap {
  if (words.length === 0) return new Bitmap(0, 0);
  return build(
    width + 2 * margin,
    height + 2 * margin,
    (x, y) => words[clamp(y - margin, 0, height - 1) * width + clamp(x - margin, 0, width - 1)],
  );
}
