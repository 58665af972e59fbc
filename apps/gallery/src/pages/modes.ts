import {
  type Bitmap,
  type DrawContext,
  defineScene,
  fromAnsi,
  MODES,
  renderToString,
  Screen,
  shape,
  type Vector,
  vec,
} from 'ttycade';
import { CORAL, GOLD, MUTED, NIGHT, PAPER, SKY, slotOf } from '../look.ts';

/** Works in shares of the picture's size, so that it is the same boat however fine the pixels are. */
function paintBoat(pixels: Bitmap, aspect: number, seconds: number): void {
  const { width, height } = pixels;
  const at = (x: number, y: number): Vector => {
    const tilted = vec.rotate({ x, y }, Math.sin(seconds * 1.5) * 0.12);
    return { x: width * 0.42 + (tilted.x * height) / aspect, y: (0.68 + tilted.y) * height };
  };
  const swell = (x: number): number => Math.sin(x * 16 + seconds * 3);
  pixels.draw(shape.circle({ x: width * 0.84, y: height * 0.22 }, (height * 0.15) / aspect, { aspect }).filled(), GOLD);
  pixels.draw(shape.triangle(at(0.04, -0.66), at(0.04, -0.14), at(0.4, -0.14)).filled(), PAPER);
  pixels.draw(shape.triangle(at(-0.08, -0.55), at(-0.08, -0.14), at(-0.34, -0.14)).filled(), PAPER);
  pixels.draw(shape.polygon([at(-0.45, -0.02), at(0.45, -0.02), at(0.32, 0.1), at(-0.32, 0.1)]).filled(), CORAL);
  pixels.draw(shape.plot(swell, { x: 0, y: height * 0.86, width, height: height * 0.14 }), SKY);
}

/** A game has one mode. To show another inside it, print the picture and write the result as text. */
function drawModes({ screen, view, time }: DrawContext): void {
  MODES.forEach((mode, index) => {
    const slot = slotOf(view, 3, 2, index);
    const { pixels, pixelAspect, columns, rows } = new Screen({ columns: slot.columns - 2, rows: slot.rows - 2, mode });
    paintBoat(pixels, pixelAspect, time.elapsed);
    const title = [{ text: mode, color: PAPER, bold: true }, ` ${pixels.width / columns}x${pixels.height / rows}`];
    screen.box(slot, { border: 'rounded', title, color: MUTED });
    screen.text(slot.column + 1, slot.row + 1, fromAnsi(renderToString(pixels, { mode, background: NIGHT })));
    if (mode === 'sextant' || mode === 'octant')
      screen.text(slot.column + 2, slot.row + slot.rows - 1, ' needs a recent font ', { color: MUTED });
  });
}

export const modes = defineScene({ draw: drawModes });
