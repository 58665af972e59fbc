import {
  type Context,
  defineComponent,
  defineEvent,
  defineResource,
  defineSave,
  Position,
  rect,
  Sprite,
  sfx,
  type Vector,
  vec,
} from 'ttycade';
import { BOARD, centerOf, SQUARES } from './board.ts';
import { apple } from './look.ts';
import { gulp } from './sounds.ts';

const DIRECTIONS: Record<string, Vector> = {
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
};
const MOST_QUEUED_TURNS = 3;

export const Snake = defineResource('Snake', {
  /** Squares, head first. */
  body: [5, 4, 3].map((x) => ({ x, y: 5 })),
  /** Where the tail was before the last step. */
  vacated: { x: 2, y: 5 },
  /** The heading, then the turns still to be taken. */
  course: [DIRECTIONS.right],
  steppedAt: -1,
});
export const Score = defineResource('Score', { apples: 0, won: false });
export const Best = defineSave('best', { apples: 0 });
export const Food = defineComponent('Food', { x: 0, y: 0 });
const Ate = defineEvent('Ate');

/** Seconds for one step: each apple takes it nearer to the fastest. */
export function pace({ world }: Pick<Context, 'world'>): number {
  return 0.08 + 0.1 * 0.96 ** world.resource(Score).apples;
}

/** Turns are queued, so two quick presses make a U-turn and can never fold the snake back on itself. */
export function steer({ world, input }: Context): void {
  const { course } = world.resource(Snake);
  for (const action of input.presses) {
    const turn = DIRECTIONS[action];
    const isSideways = vec.dot(turn, course[course.length - 1]) === 0;
    if (isSideways && course.length <= MOST_QUEUED_TURNS) course.push(turn);
  }
}

export function slither(context: Context): void {
  const { world, time } = context;
  const snake = world.resource(Snake);
  const { body, course } = snake;
  if (course.length > 1) course.shift();
  const head = vec.add(body[0], course[0]);
  // The tail moves on in the same step, so its square is free.
  const bitesItself = body.slice(0, -1).some((square) => vec.equals(square, head));
  if (bitesItself || !rect.contains(BOARD, head)) {
    finish(context);
    return;
  }
  body.unshift(head);
  snake.vacated = body[body.length - 1];
  snake.steppedAt = time.elapsed;
  const [food] = world.first([Food]) ?? [];
  if (food && vec.equals(food, head)) world.emit(Ate());
  else body.pop();
}

export function digest(context: Context): void {
  const { world } = context;
  for (const _ of world.events(Ate)) {
    world.resource(Score).apples++;
    context.audio.play(gulp);
    for (const food of world.query([Food])) world.despawn(food);
    serveFood(context);
  }
}

export function serveFood(context: Context): void {
  const { world, random } = context;
  const { body } = world.resource(Snake);
  const free = SQUARES.filter((square) => !body.some((part) => vec.equals(part, square)));
  if (free.length === 0) {
    world.resource(Score).won = true;
    finish(context);
    return;
  }
  const square = random.pick(free);
  world.spawn(Food(square), Position(centerOf(square)), Sprite({ image: apple, anchorX: 0.5, anchorY: 0.5 }));
}

function finish({ world, saves, audio, scenes }: Context): void {
  const score = world.resource(Score);
  const best = saves.get(Best);
  best.apples = Math.max(best.apples, score.apples);
  audio.play(score.won ? sfx.win : sfx.lose);
  scenes.push('over', Score(score));
}
