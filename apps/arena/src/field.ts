import {
  Bitmap,
  type Context,
  defineResource,
  type Entity,
  factory,
  NO_ENTITY,
  type Rect,
  rect,
  type Vector,
} from 'ttycade';
import { COLORS } from './look.ts';

/** In squares. */
export const FIELD: Rect = { x: 0, y: 0, width: 160, height: 100 };
/** A square is two columns by one row, so a camera moves by whole cells, which is cheap to send. */
export const SIDE = 2;
const LEAST_FOOD = 400;
const MOST_FILLED = 4000;

export const HEADINGS = {
  up: { x: 0, y: -1, arrow: '↑', eyes: "''" },
  down: { x: 0, y: 1, arrow: '↓', eyes: '..' },
  left: { x: -1, y: 0, arrow: '←', eyes: ': ' },
  right: { x: 1, y: 0, arrow: '→', eyes: ' :' },
};
export type Heading = typeof HEADINGS.up;

type Content = { snake: Entity; color: number | string };

/** What is in each square that is not empty, by `keyOf`. Food belongs to no snake. */
export const Squares = defineResource('Squares', { filled: new Map<number, Content>(), food: 0 });

export const keyOf = ({ x, y }: Vector): number => y * FIELD.width + x;

/** The checks let a player see that they are moving. Round them is a wall, one square thick. */
const floor = new Bitmap((FIELD.width + 2) * SIDE, (FIELD.height + 2) * SIDE).map((_, left, top) => {
  const [x, y] = [Math.floor(left / SIDE) - 1, Math.floor(top / SIDE) - 1];
  return rect.contains(FIELD, { x, y }) ? COLORS.checks[((x >> 3) + (y >> 3)) % 2] : COLORS.wall;
});

/** The floor with all that is on it. A square is painted once, when it changes, rather than in each player's every frame. */
export const Picture = defineResource('Picture', { image: factory(() => floor.clone()) }, { looks: true });

/** Puts part of a snake, or food, in a square. With neither, it empties the square. */
export function fill({ world }: Pick<Context, 'world'>, square: Vector, content?: Content): void {
  const { filled } = world.resource(Squares);
  const { image } = world.resource(Picture);
  const [x, y] = [(square.x + 1) * SIDE, (square.y + 1) * SIDE];
  const side = content?.snake === NO_ENTITY ? 1 : SIDE;
  image.fillRect(x, y, side, side, content?.color ?? floor.get(x, y));
  if (content) filled.set(keyOf(square), content);
  else filled.delete(keyOf(square));
}

export function lookAt({ world }: Context, square: Vector): 'empty' | 'food' | 'snake' | 'wall' {
  if (!rect.contains(FIELD, square)) return 'wall';
  const snake = world.resource(Squares).filled.get(keyOf(square))?.snake;
  return snake === undefined ? 'empty' : snake === NO_ENTITY ? 'food' : 'snake';
}

export function randomSquare({ random }: Context, margin: number): Vector {
  return { x: random.int(margin, FIELD.width - 1 - margin), y: random.int(margin, FIELD.height - 1 - margin) };
}

export function dropFood(context: Context, square: Vector, color: number | string): void {
  const squares = context.world.resource(Squares);
  if (lookAt(context, square) !== 'empty' || squares.filled.size >= MOST_FILLED) return;
  fill(context, square, { snake: NO_ENTITY, color });
  squares.food++;
}

export function growFood(context: Context): void {
  const lacking = LEAST_FOOD - context.world.resource(Squares).food;
  for (let count = 0; count < lacking; count++) dropFood(context, randomSquare(context, 1), COLORS.food);
}
