import type { Bitmap } from '@ttycade/graphics';
import { frameAt } from '../animation/clip.ts';
import { UNSEEN } from './fog.ts';
import { shadeImage, shader } from './shades.ts';
import type { TileGrid } from './tile-grid.ts';

/** Draws the squares of a grid that are in view, with its top left corner at `x`, `y`. */
export function drawTiles(
  pixels: Bitmap,
  grid: TileGrid,
  x: number,
  y: number,
  seconds: number,
  opacity: number,
): void {
  const { tileWidth, tileHeight, columns, rows, squares, kinds, overhang } = grid;
  const firstColumn = Math.max(0, Math.floor((-x - overhang) / tileWidth));
  const endColumn = Math.min(columns, Math.ceil((pixels.width - x + overhang) / tileWidth));
  const endRow = Math.min(rows, Math.ceil((pixels.height - y + overhang) / tileHeight));
  const options = { opacity };
  const shade = shader(shadeImage);
  for (let row = Math.max(0, Math.floor((-y - overhang) / tileHeight)); row < endRow; row++) {
    for (let column = firstColumn; column < endColumn; column++) {
      const tile = kinds[squares[row * columns + column]];
      const level = grid.levelAt(row * columns + column);
      if (!tile || level === UNSEEN) continue;
      const { animation, offsetX = 0, offsetY = 0 } = tile;
      const image = animation ? animation.frames[frameAt(animation, seconds).frame] : tile.image;
      if (!image) continue;
      pixels.blit(
        shade(image, level),
        x + column * tileWidth + offsetX,
        y + (row + 1) * tileHeight - image.height + offsetY,
        options,
      );
    }
  }
}
