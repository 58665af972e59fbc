import { type Bitmap, toPixel } from '@ttycade/graphics';
import type { Surface } from '@ttycade/render';
import { runChain, unfiltered } from '../chain/run-chain.ts';
import type { Step } from '../chain/step.ts';
import { build } from '../stock/pixels.ts';
import { border, outline, reflection, shadow } from '../stock/surrounds.ts';

/**
 * Runs a step that adds something round an image, and tells whether it was one. Nothing shows outside a screen, and
 * its background may fill it, so these work inwards and on what stands out from the background.
 */
export function surroundSurface(surface: Surface, step: Step): boolean {
  const { pixels } = surface;
  const { width, height } = pixels;
  const run = (image: Bitmap): Bitmap => runChain(unfiltered(image), [step]).image;
  if (step.kind === border.kind) {
    const { color, width: wanted } = step.settings as unknown as ReturnType<typeof border>;
    const edge = Math.max(0, Math.round(wanted));
    const [across, down] = [Math.min(edge, width), Math.min(edge, height)];
    // The four sides do not overlap, or a translucent colour would be laid on twice.
    pixels.fillRect(0, 0, width, down, color);
    pixels.fillRect(0, Math.max(down, height - down), width, down, color);
    pixels.fillRect(0, down, across, height - 2 * down, color);
    pixels.fillRect(Math.max(across, width - across), down, across, height - 2 * down, color);
  } else if (step.kind === reflection.kind) {
    const isBelow = step.settings.axis === 'vertical';
    const half = { x: 0, y: 0, width: isBelow ? width : width >> 1, height: isBelow ? height >> 1 : height };
    const both = run(shapesOf(surface).crop(half));
    const mirror = both.crop({ ...half, x: both.width - half.width, y: both.height - half.height });
    pixels.blit(mirror, width - half.width, height - half.height);
  } else if (step.kind === outline.kind || step.kind === shadow.kind) {
    const { image, x, y } = runChain(unfiltered(shapesOf(surface)), [step]);
    pixels.fill(surface.background);
    if (toPixel(surface.background) === 0) pixels.words.set(image.crop({ x, y, width, height }).words);
    else pixels.blit(image, -x, -y);
  } else return false;
  return true;
}

function shapesOf({ pixels: { words, width, height }, background }: Surface): Bitmap {
  const plain = toPixel(background) >>> 0;
  return build(width, height, (x, y) => (words[y * width + x] === plain ? 0 : words[y * width + x]));
}
