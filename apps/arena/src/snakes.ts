import {
  ChildOf,
  type Context,
  defineComponent,
  defineEvent,
  type Entity,
  NO_ENTITY,
  Position,
  TextSprite,
  textArt,
  type Vector,
  vec,
} from 'ttycade';
import { dropFood, FIELD, fill, HEADINGS, type Heading, keyOf, lookAt, randomSquare, SIDE, Squares } from './field.ts';
import { COLORS, skinOf } from './look.ts';

export const BEAT_SECONDS = 1 / 30;
export const FIRST_LENGTH = 6;
const [STEP_BEATS, DASH_STEP_BEATS, DASH_STEPS] = [3, 1, 7];
const MOST_QUEUED_TURNS = 3;
const SAFE_STEPS = 30;

export const Snake = defineComponent('Snake', {
  name: '',
  skin: [0],
  /** Squares, head first. The body grows until it has `length` of them. */
  body: [{ x: 0, y: 0 }],
  length: FIRST_LENGTH,
  /** The heading, then the turns still to be taken. */
  course: [HEADINGS.right],
  beatsToStep: 0,
  steps: 0,
  dashSteps: 0,
  /** While a player is still finding their snake, it waits at an obstacle and does not crash. */
  safeSteps: 0,
});
export const Crashed = defineEvent('Crashed', { snake: NO_ENTITY, length: 0, into: '' });

export function spawnSnake(context: Context, name: string, isBot: boolean): Entity {
  const { world, random } = context;
  const roomAt = ({ x, y }: Vector): number =>
    [-4, -3, -2, -1, 0, 1, 2, 3, 4].filter((dx) => lookAt(context, { x: x + dx, y }) !== 'snake').length;
  const places = Array.from({ length: 20 }, () => randomSquare(context, 12));
  const head = places.reduce((best, place) => (roomAt(place) > roomAt(best) ? place : best));
  const course = [head.x < FIELD.width / 2 ? HEADINGS.right : HEADINGS.left];
  const skin = skinOf(random.int(0, 359), isBot);
  const [beatsToStep, safeSteps] = [random.int(1, STEP_BEATS), isBot ? 0 : SAFE_STEPS];
  const fields = { name, skin, course, body: [head], beatsToStep, safeSteps };
  const snake = world.spawn(Snake(fields), Position(vec.scale(head, SIDE)));
  const tag = textArt(name, { color: skin[0], background: COLORS.outside, bold: !isBot });
  world.spawn(ChildOf({ parent: snake, x: 1, y: -2 * SIDE }), TextSprite({ cells: tag, anchorX: 0.5 }));
  return snake;
}

/** Turns are queued, so two quick taps make a U-turn and can never fold a snake back on itself. */
export function turn(course: Heading[], heading: Heading): void {
  const isSideways = vec.dot(heading, course[course.length - 1]) === 0;
  if (isSideways && course.length <= MOST_QUEUED_TURNS) course.push(heading);
}

/** A dash costs a square of length. */
export function dash(snake: { length: number; dashSteps: number }): void {
  if (snake.length <= FIRST_LENGTH || snake.dashSteps > 0) return;
  snake.length--;
  snake.dashSteps = DASH_STEPS;
}

export function slither(context: Context): void {
  const { world } = context;
  const squares = world.resource(Squares);
  world.each([Snake, Position], (snake, position, entity) => {
    if (--snake.beatsToStep > 0) return;
    snake.beatsToStep = snake.dashSteps > 0 ? DASH_STEP_BEATS : STEP_BEATS;
    snake.dashSteps = Math.max(0, snake.dashSteps - 1);
    snake.safeSteps = Math.max(0, snake.safeSteps - 1);
    const { body, course, skin } = snake;
    if (course.length > 1) course.shift();
    const head = vec.add(body[0], course[0]);
    const ahead = lookAt(context, head);
    if (ahead === 'wall' || ahead === 'snake') {
      if (snake.safeSteps > 0) return;
      const other = ahead === 'snake' && squares.filled.get(keyOf(head))?.snake;
      const into = !other ? 'the wall' : other === entity ? 'yourself' : world.get(other, Snake).name;
      world.emit(Crashed({ snake: entity, length: snake.length, into }));
      crumble(context, entity);
      return;
    }
    if (ahead === 'food') [snake.length, squares.food] = [snake.length + 1, squares.food - 1];
    body.unshift(head);
    fill(context, head, { snake: entity, color: skin[1 + ((snake.steps++ >> 1) % 2)] });
    for (const tail of body.splice(snake.length)) clear(context, tail, entity);
    Object.assign(position, vec.scale(head, SIDE));
  });
}

/** Turns a snake into food. */
export function crumble(context: Context, entity: Entity): void {
  const { body, skin } = context.world.get(entity, Snake);
  for (const square of body) clear(context, square, entity);
  for (const square of body.filter((_, index) => index % 2 === 0)) dropFood(context, square, skin[0]);
  context.world.despawn(entity);
}

function clear(context: Context, square: Vector, owner: Entity): void {
  const { filled } = context.world.resource(Squares);
  if (filled.get(keyOf(square))?.snake === owner) fill(context, square);
}
