import { UsageError } from '@ttycade/core';
import { Bitmap } from '@ttycade/graphics';
import { drawTiles, type TileMap } from '@ttycade/render';

/** A map's visible tile layers within its bounds, one pixel for one, on transparency. */
export function mapPicture({ bounds, layers }: TileMap): Bitmap {
  let picture: Bitmap;
  try {
    picture = new Bitmap(Math.max(1, bounds.width), Math.max(1, bounds.height));
  } catch (error) {
    throw new UsageError(
      `The map does not fit one picture. ${(error as Error).message} To see it, use a terminal, with no pipe and no --out.`,
    );
  }
  for (const layer of layers) {
    if (layer.kind !== 'tiles' || !layer.visible) continue;
    drawTiles(picture, layer.grid, Math.floor(layer.x) - bounds.x, Math.floor(layer.y) - bounds.y, 0, layer.opacity);
  }
  return picture;
}
