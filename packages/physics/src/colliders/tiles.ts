import { type Entity, Position, type Rect, type World } from '@ttycade/core';
import { type Tile, TileLayer } from '@ttycade/render';
import { type Box, SKIN } from './box.ts';

/** A tile in its square of a layer. The rectangle is the square, in world pixels. */
export interface PlacedTile extends Rect {
  readonly tile: Tile;
  readonly layer: Entity;
  readonly column: number;
  readonly row: number;
}

/** The tiles of every layer whose squares overlap an area. */
export function tilesIn(world: World, area: Box): PlacedTile[] {
  const found: PlacedTile[] = [];
  world.each([Position, TileLayer], ({ x, y }, { grid }, layer) => {
    const { tileWidth: width, tileHeight: height } = grid;
    const [firstColumn, endColumn] = squaresBetween(area.left - x, area.right - x, width, grid.columns);
    const [firstRow, endRow] = squaresBetween(area.top - y, area.bottom - y, height, grid.rows);
    for (let row = firstRow; row < endRow; row++) {
      for (let column = firstColumn; column < endColumn; column++) {
        const tile = grid.get(column, row);
        if (tile) found.push({ tile, layer, column, row, x: x + column * width, y: y + row * height, width, height });
      }
    }
  });
  return found;
}

/** An area with no size is still in one square. */
function squaresBetween(from: number, to: number, size: number, count: number): [first: number, end: number] {
  const first = Math.floor((from + SKIN) / size);
  return [Math.max(0, first), Math.min(count, Math.max(first + 1, Math.ceil((to - SKIN) / size)))];
}
