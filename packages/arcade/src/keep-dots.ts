import { ANSI_PIXELS, BACKGROUND, CELL, FOREGROUND, setCell, toPixel } from '@ttycade/graphics';
import { Composer, PALETTE_INK, type Surface, specOf } from '@ttycade/render';

/** Shows a braille picture's own characters where it has been placed, since half-blocks make mush of line art. */
export function keepDots(picture: Surface, screen: Surface, at: { column: number; row: number }): void {
  const composer = new Composer(picture.pixels, picture.textLayer, specOf('braille'), 'truecolor');
  const [from, to] = [composer.cells, screen.textLayer.cells];
  screen.pixels.fill(picture.background);
  for (let row = Math.max(0, -at.row); row < Math.min(picture.rows, screen.rows - at.row); row++) {
    composer.composeRow(row, toPixel(picture.background));
    for (
      let column = Math.max(0, -at.column);
      column < Math.min(picture.columns, screen.columns - at.column);
      column++
    ) {
      const source = (row * picture.columns + column) * CELL;
      const target = ((row + at.row) * screen.columns + column + at.column) * CELL;
      if (to[target] === 0)
        setCell(to, target, from[source], pixelOf(from[source + FOREGROUND]), pixelOf(from[source + BACKGROUND]));
    }
  }
}

function pixelOf(ink: number): number {
  return ink >= PALETTE_INK ? ANSI_PIXELS[ink - PALETTE_INK] : ink;
}
