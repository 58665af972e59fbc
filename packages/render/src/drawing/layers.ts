import { optional, Position } from '@ttycade/core';
import { originOf, Parallax } from '../camera/camera.ts';
import { drawSwarm, Swarms } from '../particles/swarm.ts';
import { drawTiles } from '../tiles/draw-tiles.ts';
import { TileLayer } from '../tiles/tile-layer.ts';
import type { DrawContext } from './draw-context.ts';

/** Something drawn in one go, behind the sprites of its z and above. */
export interface Layer {
  readonly z: number;
  readonly draw: () => void;
}

/** The tile layers and the particles, from back to front. */
export function layersOf({ world, time, camera, screen: { pixels } }: DrawContext): Layer[] {
  const layers: Layer[] = [];
  world.each([Position, TileLayer, optional(Parallax)], (position, { grid, z, opacity, visible }, parallax) => {
    const origin = originOf(camera, pixels, parallax);
    const [x, y] = [Math.floor(position.x) - origin.x, Math.floor(position.y) - origin.y];
    if (visible) layers.push({ z: z || 0, draw: () => drawTiles(pixels, grid, x, y, time.elapsed, opacity) });
  });
  const usualOrigin = originOf(camera, pixels);
  for (const [z, swarm] of world.resource(Swarms).byDepth) {
    layers.push({ z: z || 0, draw: () => drawSwarm(pixels, swarm, usualOrigin) });
  }
  return layers.sort((a, b) => a.z - b.z);
}
