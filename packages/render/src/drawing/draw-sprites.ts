import { type BaseContext, type Entity, type PluginOf, Position, type World } from '@ttycade/core';
import type { Bitmap, BlitOptions } from '@ttycade/graphics';
import { originOf, Parallax, type ParallaxFields } from '../camera/camera.ts';
import { Sprite } from '../sprites/sprite.ts';
import { anchorOffset, standInsOf } from '../sprites/stand-ins.ts';
import { depthOrder } from './depth-order.ts';
import type { BaseDrawContext } from './draw-context.ts';
import { inViewport, type WorldFrame } from './in-viewport.ts';
import { isBehind, layersOf } from './layers.ts';

/** Draws the sprites from back to front, and the other layers where their z falls among them. */
function drawSprites(frame: WorldFrame): void {
  const { world, camera } = frame;
  const { pixels } = frame.screen;
  const options = { flipX: false, flipY: false, opacity: 1 };
  const standIns = standInsOf(world);
  const layers = layersOf(frame);
  const usualOrigin = originOf(camera, pixels);
  const hasParallax = world.first([Parallax]) !== undefined;
  let nextLayer = 0;
  world.columns([Position, Sprite], (rows, { x, y }, sprite, entities) => {
    for (const index of depthOrder(rows, sprite.z, camera.sortByY ? y : undefined)) {
      const row = rows[index];
      if (!sprite.visible[row]) continue;
      while (nextLayer < layers.length && isBehind(layers[nextLayer], sprite.z[row], y[row]))
        layers[nextLayer++].draw();
      const standIn = row < standIns.length ? standIns[row] : undefined;
      const image = standIn ? standIn.image : sprite.image[row];
      options.flipX = !standIn && sprite.flipX[row];
      options.flipY = !standIn && sprite.flipY[row];
      options.opacity = sprite.opacity[row];
      const left =
        Math.floor(x[row]) - anchorOffset(sprite.anchorX[row], standIn?.x ?? 0, standIn?.width ?? image.width);
      const top =
        Math.floor(y[row]) - anchorOffset(sprite.anchorY[row], standIn?.y ?? 0, standIn?.height ?? image.height);
      if (hasParallax && world.has(entities[row], Parallax)) {
        const parallax = world.get(entities[row], Parallax);
        const origin = originOf(camera, pixels, parallax);
        blitRepeated(pixels, image, left - origin.x, top - origin.y, parallax, options);
      } else pixels.blit(image, left - usualOrigin.x, top - usualOrigin.y, options);
    }
  });
  for (const layer of layers.slice(nextLayer)) layer.draw();
  standIns.fill(undefined);
}

function blitRepeated(
  pixels: Bitmap,
  image: Bitmap,
  x: number,
  y: number,
  { repeatX, repeatY }: ParallaxFields,
  options: BlitOptions,
): void {
  for (const top of repeatY ? copiesAlong(y, image.height, pixels.height) : [y]) {
    for (const left of repeatX ? copiesAlong(x, image.width, pixels.width) : [x])
      pixels.blit(image, left, top, options);
  }
}

export function copiesAlong(start: number, size: number, room: number): number[] {
  const starts: number[] = [];
  for (let at = (start % size) - size; at < room; at += size) starts.push(at);
  return starts;
}

/** With no `Position`, a picture would silently not be drawn. */
export function ensurePosition(world: World, entity: Entity): void {
  if (!world.has(entity, Position)) world.add(entity, Position());
}

export const sprites: PluginOf<BaseContext, BaseDrawContext> = {
  name: 'sprites',
  enter: ({ world }) => world.onAdd(Sprite, (_, entity) => ensurePosition(world, entity)),
  draw: { name: 'ttycade:drawSprites', run: inViewport('pixels', drawSprites), phase: 'world' },
};
