import { type BaseContext, type Component, defineComponent, type PluginOf, Position, type Vector } from '@ttycade/core';

/** Pixels a second by which an entity's `Position` moves. */
export const Velocity: Component<Vector> = defineComponent('Velocity', { x: 0, y: 0 });

function move({ world, time: { delta } }: BaseContext): void {
  world.columns([Position, Velocity], (rows, { x, y }, { x: speedX, y: speedY }) => {
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      x[row] += speedX[row] * delta;
      y[row] += speedY[row] * delta;
    }
  });
}

export const motion: PluginOf<BaseContext, unknown> = { name: 'motion', systems: [{ run: move, phase: 'physics' }] };
