import { Position, type Tile, TileGrid, TileLayer, type World } from 'ttycade';

export const SIZE = 4;
export const TILES: Record<string, Tile> = {
  '#': { collision: 'solid' },
  '-': { collision: 'one-way' },
  H: { collision: 'ladder' },
  '/': { collision: { left: 0, right: 1 } },
  L: { collision: { left: 1, right: 0 } },
  a: { collision: { left: 0, right: 0.5 } },
  b: { collision: { left: 0.5, right: 1 } },
};

export function layOut(world: World, rows: string[]) {
  const grid = new TileGrid({ columns: rows[0].length, rows: rows.length, tileWidth: SIZE, tileHeight: SIZE });
  for (const [row, text] of rows.entries())
    for (const [column, key] of [...text].entries()) grid.set(column, row, TILES[key]);
  return world.spawn(Position(), TileLayer({ grid }));
}
