import { type Entity, Position, type Rect, type Vector } from '@ttycade/core';
import type { Context, Session } from '@ttycade/engine';
import { type Bitmap, shape } from '@ttycade/graphics';
import { placedColliders, Solid } from '@ttycade/physics';

const [SENSOR, SOLID, TILE, CHOSEN] = ['#00ff66', '#ff2fd0', '#ff3b30', '#ffee00'];

/** Outlines the colliders and tiles of each scene that shows, where its camera puts them. */
export function drawOutlines(pixels: Bitmap, session: Session, player: number): void {
  const {
    game,
    simulation: { stages },
  } = session;
  const lowest = stages.findLastIndex(({ name }) => game.scenes[name].background !== undefined);
  for (const stage of stages.slice(Math.max(0, lowest))) {
    const context = stage.contextOf(session.playerOf(player));
    outlineTiles(pixels, context);
    outlineColliders(pixels, context);
  }
}

/** A cross around an entity's position. */
export function markEntity(pixels: Bitmap, { world, camera }: Context, entity: Entity): void {
  if (!world.has(entity, Position)) return;
  const { x, y } = camera.toScreen(world.get(entity, Position));
  const arms = [-3, -2, 2, 3].flatMap((reach) => [
    { x: x + reach, y },
    { x, y: y + reach },
  ]);
  pixels.draw([{ x, y }, ...arms], CHOSEN);
}

function outlineColliders(pixels: Bitmap, { world, camera }: Context): void {
  for (const { entity, left, top, right, bottom, isCircle } of placedColliders(world)) {
    const { x, y } = camera.toScreen({ x: left, y: top });
    const [width, height] = [right - left, bottom - top];
    if (!(x < pixels.width && y < pixels.height && x + width > 0 && y + height > 0)) continue;
    const outline = isCircle
      ? shape.circle({ x: x + width / 2, y: y + height / 2 }, width / 2)
      : shape.rectangle({ x, y, width: Math.max(1, width), height: Math.max(1, height) });
    pixels.draw(outline, world.has(entity, Solid) ? SOLID : SENSOR);
  }
}

/** Only the sides that a body can meet: a line around every square would hide the level. */
function outlineTiles(pixels: Bitmap, { physics, camera }: Context): void {
  const view: Rect = { ...camera.toWorld({ x: 0, y: 0 }), width: pixels.width, height: pixels.height };
  const tiles = physics.tiles({ x: view.x - 1, y: view.y - 1, width: view.width + 2, height: view.height + 2 });
  const ground = tiles.filter(({ tile: { collision } }) => collision === 'solid' || typeof collision === 'object');
  const solid = new Set(ground.map(({ x, y }) => `${x} ${y}`));
  const line = (from: Vector, to: Vector): void =>
    pixels.draw(shape.line(camera.toScreen(from), camera.toScreen(to)), TILE);
  for (const { tile, x, y, width, height } of tiles) {
    const { collision } = tile;
    const [right, bottom] = [x + width - 1, y + height - 1];
    const isOpen = (columns: number, rows: number): boolean =>
      !solid.has(`${x + columns * width} ${y + rows * height}`);
    if (typeof collision === 'object') {
      const level = (share: number): number => bottom - Math.round(share * (height - 1));
      line({ x, y: level(collision.left) }, { x: right, y: level(collision.right) });
    }
    if (collision === 'one-way' || (collision === 'solid' && isOpen(0, -1))) line({ x, y }, { x: right, y });
    if (collision !== 'solid') continue;
    if (isOpen(0, 1)) line({ x, y: bottom }, { x: right, y: bottom });
    if (isOpen(-1, 0)) line({ x, y }, { x, y: bottom });
    if (isOpen(1, 0)) line({ x: right, y }, { x: right, y: bottom });
  }
}
