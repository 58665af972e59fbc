import { quote, type Rect } from '@ttycade/core';
import { type Properties, type Tile, TileGrid } from '@ttycade/render';
import { enclose } from '../enclose.ts';
import type { TiledChunk, TiledLayer, TiledMap } from '../format/schema.ts';
import { flipCollision, readCollision } from '../tiles/collision.ts';
import { makeTile } from '../tiles/make-tile.ts';
import type { Tint } from '../tiles/picture.ts';
import { findTile } from '../tiles/tileset.ts';
import type { Source } from './source.ts';
import { tileNumbers } from './tile-numbers.ts';

/** The pieces that a tile layer is stored in. A map of fixed size has one. */
function chunksOf(layer: TiledLayer, map: TiledMap): readonly TiledChunk[] {
  if (map.infinite || layer.chunks.length > 0) return layer.chunks;
  const { x, y, width = map.width, height = map.height, data } = layer;
  return [{ x, y, width, height, data }];
}

/** A tile layer's grid, and the squares of the map that it covers. */
export async function readGrid(
  layer: TiledLayer,
  { tint, properties }: { tint: Tint; properties: Properties },
  { map, tilesets, files, painted }: Source,
): Promise<{ grid: TileGrid; area: Rect }> {
  const chunks = chunksOf(layer, map);
  const area = enclose(chunks);
  files.budget.takeSquares(area.width, area.height);
  if (chunks.reduce((sum, { width, height }) => sum + width * height, 0) > area.width * area.height) {
    throw new Error('Its chunks overlap. Save the map again in Tiled.');
  }
  const square = { width: map.tilewidth, height: map.tileheight };
  const grid = new TileGrid({
    columns: area.width,
    rows: area.height,
    tileWidth: square.width,
    tileHeight: square.height,
  });
  const usualCollision = readCollision(properties, 'Its custom properties');
  const tiles = new Map<number, Tile | undefined>();

  async function loadTile(gid: number): Promise<Tile | undefined> {
    const placed = await findTile(tilesets, gid);
    if (!placed) return undefined;
    const owner = placed.tileset.describe(placed.id);
    const plain = makeTile(placed, { tint, size: placed.tileset.data.tilerendersize === 'grid' ? square : undefined });
    const collision = readCollision(plain.properties ?? {}, owner, usualCollision);
    return { ...plain, collision: flipCollision(collision, placed.flips, owner) };
  }

  for (const chunk of chunks) {
    const numbers = tileNumbers(chunk, layer);
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let at = 0; at < numbers.length; at++) {
      const gid = numbers[at];
      if (gid === 0) continue;
      if (!tiles.has(gid)) tiles.set(gid, await loadTile(gid));
      const column = chunk.x + (at % chunk.width);
      const row = chunk.y + Math.floor(at / chunk.width);
      grid.set(column - area.x, row - area.y, tiles.get(gid));
      left = Math.min(left, column);
      right = Math.max(right, column + 1);
      top = Math.min(top, row);
      bottom = row + 1;
    }
    if (left < right) painted.push({ x: left, y: top, width: right - left, height: bottom - top });
  }
  // The order shows only where tiles can overlap.
  if (map.renderorder !== 'right-down' && grid.overhang > 0) {
    throw new Error(
      `The render order ${quote(map.renderorder)} is not supported with tiles that leave their squares. ` +
        'In Map > Map Properties, set Tile Render Order to Right Down.',
    );
  }
  return { grid, area };
}
