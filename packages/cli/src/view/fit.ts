import { resize } from '@ttycade/assets';
import { applyFilters, DITHER_METHODS, dither } from '@ttycade/filters';
import type { Bitmap, ColorDepth } from '@ttycade/graphics';
import { cellSize, type Mode, type Surface } from '@ttycade/render';

export const DITHERS = ['none', ...DITHER_METHODS] as const;

/** How a picture is shown. */
export interface Look {
  readonly mode: Mode;
  readonly color: ColorDepth;
  readonly dither: (typeof DITHERS)[number];
}

/** Shades of each of red, green and blue to dither to. Truecolor needs no dither, so there it is an effect. */
const LEVELS: Record<ColorDepth, number> = { truecolor: 4, 256: 6, 16: 2, none: 2 };
/** Behind transparent pixels, so that dark art shows on a dark terminal and the picture's edges are seen. */
const CHEQUERS = ['#444444', '#585858'];

/** Draws a frame in the middle of the top `rows` of a screen, at the scale at which all of `frames` fit. */
export function drawFitted(screen: Surface, rows: number, frames: readonly Bitmap[], index: number, look: Look): void {
  const { pixels, pixelAspect } = screen;
  const cell = cellSize(look.mode);
  const room = frames.reduce(
    (least, { width, height }) => Math.min(least, (pixels.width * pixelAspect) / width, (rows * cell.height) / height),
    Number.POSITIVE_INFINITY,
  );
  // Enlarged by a fraction, the pixels of pixel art would differ in size.
  const scale = room > 1 ? Math.floor(room) : room;
  const image = fitted(frames[index], scale, pixelAspect, look);
  const { width, height } = image;
  const x = Math.floor((screen.columns - width / cell.width) / 2) * cell.width;
  const y = Math.floor((rows - height / cell.height) / 2) * cell.height;
  if (isInColor(look) && look.color !== '16') {
    const [across, down] = [4 * cell.width, 2 * cell.height];
    for (let top = 0; top < height; top += down) {
      for (let left = 0; left < width; left += across) {
        const grey = CHEQUERS[(left / across + top / down) % 2];
        pixels.fillRect(x + left, y + top, Math.min(across, width - left), Math.min(down, height - top), grey);
      }
    }
  }
  pixels.blit(image, x, y);
}

/** A picture at a scale, stretched for pixels that are not square, and dithered. */
export function fitted(picture: Bitmap, scale: number, pixelAspect: number, look: Look): Bitmap {
  const width = Math.max(1, Math.round((picture.width * scale) / pixelAspect));
  const height = Math.max(1, Math.round(picture.height * scale));
  const image = resize(picture, { width, height, smooth: scale < 1 });
  const color = isInColor(look);
  if (look.dither === 'none') return image;
  return applyFilters(image, [dither(look.dither, { levels: color ? LEVELS[look.color] : 2, color })]);
}

function isInColor({ color, mode }: Look): boolean {
  return color !== 'none' && mode !== 'braille' && mode !== 'ascii';
}
