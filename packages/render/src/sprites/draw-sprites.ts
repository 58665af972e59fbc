import { type BaseContext, type PluginOf, Position, type World } from '@ttycade/core';
import type { Surface } from '../screen/surface.ts';
import { depthOrder } from './depth-order.ts';
import { Sprite } from './sprite.ts';

interface Frame {
  readonly world: World;
  readonly screen: Surface;
}

function drawSprites({ world, screen: { pixels } }: Frame): void {
  const options = { flipX: false, flipY: false, opacity: 1 };
  world.columns([Position, Sprite], (rows, { x, y }, sprite) => {
    for (const index of depthOrder(rows, sprite.z)) {
      const row = rows[index];
      if (!sprite.visible[row]) continue;
      const image = sprite.image[row];
      options.flipX = sprite.flipX[row];
      options.flipY = sprite.flipY[row];
      options.opacity = sprite.opacity[row];
      const left = x[row] - Math.floor(sprite.anchorX[row] * image.width);
      pixels.blit(image, left, y[row] - Math.floor(sprite.anchorY[row] * image.height), options);
    }
  });
}

export const sprites: PluginOf<BaseContext, Frame> = { name: 'sprites', draw: { run: drawSprites, phase: 'world' } };
