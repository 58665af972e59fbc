import {
  type BaseContext,
  type Entity,
  optional,
  type PluginOf,
  Position,
  type Vector,
  type World,
} from '@ttycade/core';
import type { Cells } from '@ttycade/graphics';
import { originOf, Parallax, type ParallaxFields } from '../camera/camera.ts';
import { cellSize } from '../cells/modes.ts';
import { CellSize, checkPicture, TextSprite } from '../sprites/text-sprite.ts';
import type { Surface } from '../surface/surface.ts';
import { UNSEEN } from '../tiles/fog.ts';
import { shadeCells, shader } from '../tiles/shades.ts';
import type { TileGrid } from '../tiles/tile-grid.ts';
import { TileLayer } from '../tiles/tile-layer.ts';
import type { BaseDrawContext } from './draw-context.ts';
import { copiesAlong, ensurePosition } from './draw-sprites.ts';
import { inViewport, type WorldFrame } from './in-viewport.ts';
import { backToFront, type Layer } from './layers.ts';

const standIns = new WeakMap<World, Map<Entity, Cells>>();

/** What is drawn in place of text sprites' own cells, and centred on them. An earlier draw step fills it in. */
export function textStandInsOf(world: World): Map<Entity, Cells> {
  const map = standIns.get(world) ?? new Map();
  standIns.set(world, map);
  return map;
}

/** Draws the tiles and sprites that are made of characters, from back to front. */
function drawCharacters({ world, camera, screen }: WorldFrame): void {
  const cell = cellSize(screen.mode);
  const filtered = textStandInsOf(world);
  const usualOrigin = originOf(camera, screen.pixels);
  const onScreen = ({ x, y }: Vector, parallax?: ParallaxFields): Vector => {
    const origin = parallax ? originOf(camera, screen.pixels, parallax) : usualOrigin;
    return { x: Math.floor(x) - origin.x, y: Math.floor(y) - origin.y };
  };
  const layers: Layer[] = [];
  world.each([Position, TileLayer, optional(Parallax)], (position, { grid, z, visible }, parallax) => {
    if (!visible || !grid.kinds.some((tile) => tile?.cells)) return;
    layers.push({ z: z || 0, draw: () => drawTextTiles(screen, grid, onScreen(position, parallax)) });
  });
  world.each([Position, TextSprite, optional(Parallax)], (position, sprite, parallax, entity) => {
    const { cells, z, anchorX, anchorY, visible } = sprite;
    if (!visible) return;
    const shown = filtered.get(entity) ?? cells;
    const { x, y } = onScreen(position, parallax);
    const column =
      Math.floor(x / cell.width) - Math.floor(anchorX * cells.columns) - (shown.columns - cells.columns) / 2;
    const row = Math.floor(y / cell.height) - Math.floor(anchorY * cells.rows) - (shown.rows - cells.rows) / 2;
    const isOutside =
      column >= screen.columns || row >= screen.rows || column + shown.columns < 0 || row + shown.rows < 0;
    if (isOutside && !parallax) return;
    layers.push({
      z: z || 0,
      y: camera.sortByY ? position.y || 0 : undefined,
      draw: () => blitRepeated(screen, column, row, shown, parallax),
    });
  });
  for (const layer of layers.sort(backToFront)) layer.draw();
  if (filtered.size > 0) filtered.clear();
}

function blitRepeated(screen: Surface, column: number, row: number, cells: Cells, parallax?: ParallaxFields): void {
  for (const top of parallax?.repeatY ? copiesAlong(row, cells.rows, screen.rows) : [row]) {
    for (const left of parallax?.repeatX ? copiesAlong(column, cells.columns, screen.columns) : [column]) {
      screen.blit(cells, left, top);
    }
  }
}

/** More squares on the near sides, for characters that reach out of theirs. */
function drawTextTiles(screen: Surface, grid: TileGrid, { x, y }: Vector): void {
  const { tileWidth, tileHeight } = grid;
  const cell = cellSize(screen.mode);
  let [across, down] = [0, 0];
  for (const tile of grid.kinds) {
    across = Math.max(across, (tile?.cells?.columns ?? 0) * cell.width);
    down = Math.max(down, (tile?.cells?.rows ?? 0) * cell.height);
  }
  const shade = shader(shadeCells);
  const endColumn = Math.min(grid.columns, (screen.pixels.width - x) / tileWidth);
  const endRow = Math.min(grid.rows, (screen.pixels.height - y) / tileHeight);
  for (let row = Math.max(0, Math.floor((-y - down) / tileHeight)); row < endRow; row++) {
    for (let column = Math.max(0, Math.floor((-x - across) / tileWidth)); column < endColumn; column++) {
      const cells = grid.get(column, row)?.cells;
      const level = grid.levelAt(row * grid.columns + column);
      if (!cells || level === UNSEEN) continue;
      screen.blit(shade(cells, level), (x + column * tileWidth) / cell.width, (y + row * tileHeight) / cell.height);
    }
  }
}

export const characters: PluginOf<BaseContext, BaseDrawContext> = {
  name: 'characters',
  enter({ world, view }) {
    Object.assign(world.resource(CellSize), { width: view.width / view.columns, height: view.height / view.rows });
    world.onAdd(TextSprite, ({ cells }, entity) => {
      checkPicture('A TextSprite', cells);
      ensurePosition(world, entity);
    });
  },
  draw: { name: 'ttycade:drawCharacters', run: inViewport('text', drawCharacters), phase: 'world' },
};
