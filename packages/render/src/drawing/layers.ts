import { optional, Position } from '@ttycade/core';
import { originOf, Parallax } from '../camera/camera.ts';
import { byStartingRow, drawSwarm, Swarms } from '../particles/swarm.ts';
import { drawTiles } from '../tiles/draw-tiles.ts';
import { TileLayer } from '../tiles/tile-layer.ts';
import type { WorldFrame } from './in-viewport.ts';

/** Something drawn in one go, behind the sprites of its z and above. */
export interface Layer {
  readonly z: number;
  /** Its place among others of its z, when the camera sorts by y. Without one it is behind them all. */
  readonly y?: number;
  readonly draw: () => void;
}

export function backToFront(a: Layer, b: Layer): number {
  return a.z - b.z || (a.y ?? -Infinity) - (b.y ?? -Infinity) || 0;
}

/** Whether a layer is drawn before a sprite. Particles are in front of the sprite that they come from. */
export function isBehind(layer: Layer, z: number, y: number): boolean {
  return layer.z === (z || 0) ? layer.y === undefined || layer.y < Math.floor(y || 0) : layer.z < (z || 0);
}

/** The tile layers and the particles, from back to front. */
export function layersOf({ world, time, camera, screen: { pixels } }: WorldFrame): Layer[] {
  const layers: Layer[] = [];
  world.each([Position, TileLayer, optional(Parallax)], (position, { grid, z, opacity, visible }, parallax) => {
    const origin = originOf(camera, pixels, parallax);
    const [x, y] = [Math.floor(position.x) - origin.x, Math.floor(position.y) - origin.y];
    if (visible) layers.push({ z: z || 0, draw: () => drawTiles(pixels, grid, x, y, time.elapsed, opacity) });
  });
  const usualOrigin = originOf(camera, pixels);
  for (const [z, swarm] of world.resource(Swarms).byDepth) {
    for (const [y, part] of camera.sortByY ? byStartingRow(swarm) : [[undefined, swarm] as const])
      layers.push({ z: z || 0, y, draw: () => drawSwarm(pixels, part, usualOrigin) });
  }
  return layers.sort(backToFront);
}
