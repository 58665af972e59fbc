import { type BaseContext, type PluginOf, Position, type World } from '@ttycade/core';
import type { Surface } from '../screen/surface.ts';
import { depthOrder } from './depth-order.ts';
import { Sprite } from './sprite.ts';
import { anchorOffset, standInsOf } from './stand-ins.ts';

interface Frame {
  readonly world: World;
  readonly screen: Surface;
}

function drawSprites({ world, screen: { pixels } }: Frame): void {
  const options = { flipX: false, flipY: false, opacity: 1 };
  const standIns = standInsOf(world);
  world.columns([Position, Sprite], (rows, { x, y }, sprite) => {
    for (const index of depthOrder(rows, sprite.z)) {
      const row = rows[index];
      if (!sprite.visible[row]) continue;
      const standIn = row < standIns.length ? standIns[row] : undefined;
      const image = standIn ? standIn.image : sprite.image[row];
      const body = standIn?.body;
      options.flipX = !standIn && sprite.flipX[row];
      options.flipY = !standIn && sprite.flipY[row];
      options.opacity = sprite.opacity[row];
      const left = x[row] - anchorOffset(sprite.anchorX[row], body ? body.x : 0, body ? body.width : image.width);
      const top = y[row] - anchorOffset(sprite.anchorY[row], body ? body.y : 0, body ? body.height : image.height);
      pixels.blit(image, left, top, options);
    }
  });
}

export const sprites: PluginOf<BaseContext, Frame> = { name: 'sprites', draw: { run: drawSprites, phase: 'world' } };
