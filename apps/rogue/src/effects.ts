// Effects only decorate: the rules never wait for them, so play is as fast as the player.
import {
  type Context,
  not,
  Position,
  type Square,
  TextSprite,
  type TextStyle,
  textArt,
  type Vector,
  Velocity,
  vec,
} from 'ttycade';
import { At, distance } from './state.ts';

/** A square is two cells wide, which makes it as wide as it is tall. */
export const positionOf = ({ column, row }: Square): Vector => ({ x: column * 2, y: row });

/** The dungeon stands still under the aim, where an effect would hang over the monsters. */
export function hideEffects({ world }: Context): void {
  world.each([TextSprite, not(At)], (sprite) => Object.assign(sprite, { visible: false }));
}

/** Shows text on a square for a moment, under creatures and numbers unless `z` is higher. */
export function spark(
  { world, scripts }: Context,
  square: Square,
  text: string,
  style: TextStyle,
  delay = 0,
  z = 0.5,
): void {
  const entity = world.spawn(Position(positionOf(square)));
  scripts.run(function* glow() {
    yield delay;
    world.add(entity, TextSprite({ cells: textArt(text, style), z }));
    yield 0.14;
    world.despawn(entity);
  });
}

export function trail(context: Context, from: Square, to: Square, text: string, color: string): void {
  const steps = Math.ceil(distance(from, to));
  for (let step = 1; step < steps; step++) {
    const { x, y } = vec.lerp({ x: from.column, y: from.row }, { x: to.column, y: to.row }, step / steps);
    spark(context, { column: Math.round(x), row: Math.round(y) }, text, { color, bold: true }, step * 0.015);
  }
}

export function flames(context: Context, center: Square, squares: Square[]): void {
  for (const square of squares) {
    const far = distance(center, square);
    spark(context, square, '^^', { color: '#fff080', background: '#f08020' }, far * 0.04);
    spark(context, square, '""', { color: '#f08020', background: '#802010' }, far * 0.04 + 0.13);
  }
}

export function floatText({ world, timers }: Context, square: Square, text: string, color: string): void {
  const { x, y } = positionOf(square);
  const looks = TextSprite({ cells: textArt(text, { color, bold: true }), z: 1 });
  const entity = world.spawn(Position({ x, y: y - 0.1 }), Velocity({ y: -3 }), looks);
  timers.after(0.55, () => world.despawn(entity));
}
