import { type BaseContext, type Component, defineComponent, not, Position, type Vector, warn } from '@ttycade/core';
import { Body } from './bodies/body.ts';

/** Pixels a second by which an entity's `Position` moves. */
export const Velocity: Component<Vector> = defineComponent('Velocity', { x: 0, y: 0 });

export function move({ world, time: { delta } }: BaseContext): void {
  world.columns([Position, Velocity, not(Body)], (rows, { x, y }, { x: speedX, y: speedY }) => {
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      if (Number.isFinite(speedX[row]) && Number.isFinite(speedY[row])) {
        x[row] += speedX[row] * delta;
        y[row] += speedY[row] * delta;
      } else warn(`A Velocity is ${speedX[row]}, ${speedY[row]}, so its entity stays still. Both must be finite.`);
    }
  });
}
