import { setImmediate } from 'node:timers/promises';
import { Session } from '@ttycade/engine';
import { present } from '@ttycade/render';
import {
  Bitmap,
  type Context,
  createRandom,
  defineGame,
  hsl,
  Position,
  Screen,
  Sprite,
  shape,
  Velocity,
} from 'ttycade';
import { bestTimes, bytesInUse, type Suite } from '../suite.ts';

const [COLUMNS, ROWS, SIZE] = [200, 50, 8];
const [WIDTH, HEIGHT] = [COLUMNS, ROWS * 2];
const COUNT = 10_000;
const MOST_OVER_BARE = 3;
const MOST_FOR_TEN_TIMES = 12;

const BALLS = Array.from({ length: 12 }, (_, index) => {
  const ball = new Bitmap(SIZE, SIZE);
  ball.draw(shape.circle({ x: 3.5, y: 3.5 }, 3.5).filled(), hsl(index * 30, 0.8, 0.6));
  return ball;
});

function bounce({ world }: Context): void {
  world.columns([Position, Velocity], (rows, { x, y }, { x: speedX, y: speedY }) => {
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      if (x[row] < 1 || x[row] > WIDTH - SIZE - 1) speedX[row] = Math.abs(speedX[row]) * (x[row] < 1 ? 1 : -1);
      if (y[row] < 1 || y[row] > HEIGHT - SIZE - 1) speedY[row] = Math.abs(speedY[row]) * (y[row] < 1 ? 1 : -1);
    }
  });
}

/** Gives a function that does a whole frame: the tick, the drawing, and the bytes. */
function wholeFrame(count: number): () => void {
  function enter({ world, random }: Context): void {
    for (let index = 0; index < count; index++) {
      const place = Position({ x: random.float(1, WIDTH - SIZE - 1), y: random.float(1, HEIGHT - SIZE - 1) });
      const speed = Velocity({ x: random.float(-40, 40), y: random.float(-40, 40) });
      world.spawn(place, speed, Sprite({ image: BALLS[index % BALLS.length] }));
    }
  }
  const game = defineGame({ name: 'bench', background: 'black', scenes: { only: { enter, systems: [bounce] } } });
  const session = new Session(game, { seed: 1, releases: true, columns: COLUMNS, rows: ROWS });
  const screen = new Screen({ columns: COLUMNS, rows: ROWS });
  return () => {
    session.tick([]);
    present(session.draw(), screen);
    if (screen.flush().length === 0) throw new Error('Nothing moved.');
  };
}

/** Copies every pixel of every sprite, with no clipping and no regard for transparency. */
function bareCopy(count: number): () => void {
  const random = createRandom(1);
  const starts = Int32Array.from(
    { length: count },
    () => random.int(0, HEIGHT - SIZE) * WIDTH + random.int(0, WIDTH - SIZE),
  );
  const sources = BALLS.map(({ words }) => words);
  const target = new Uint32Array(WIDTH * HEIGHT);
  return () => {
    for (let index = 0; index < count; index++) {
      const source = sources[index % sources.length];
      for (let y = 0, read = 0, write = starts[index]; y < SIZE; y++, write += WIDTH) {
        for (let x = 0; x < SIZE; x++) target[write + x] = source[read++];
      }
    }
  };
}

/** A running game of so many sprites, and the memory that it holds. */
function weighed(count: number): { frame: () => void; bytes: number } {
  const before = bytesInUse();
  const frame = wholeFrame(count);
  frame();
  return { frame, bytes: bytesInUse() - before };
}

export const sprites: Suite = {
  name: 'sprites',
  description: `a whole frame of moving ${SIZE}x${SIZE} sprites on ${COLUMNS}x${ROWS} cells`,
  async *run() {
    // A first weighing lets go of what earlier suites left, which would otherwise count against the next.
    weighed(COUNT);
    await setImmediate();
    const [few, many] = [weighed(COUNT), weighed(COUNT * 10)];
    const [bare, fewTime, manyTime] = bestTimes(100, [bareCopy(COUNT), few.frame, many.frame]);
    const comparisons = [
      ['ms: a bare copy, then 10,000', bare, fewTime, MOST_OVER_BARE],
      ['ms: 10,000, then 100,000', fewTime, manyTime, MOST_FOR_TEN_TIMES],
      ['MB: 10,000, then 100,000', few.bytes / 1e6, many.bytes / 1e6, MOST_FOR_TEN_TIMES],
    ] as const;
    for (const [what, base, own, target] of comparisons) {
      const cells = {
        ['what'.padEnd(28)]: what,
        first: base.toFixed(2),
        second: own.toFixed(2),
        ratio: `${(own / base).toFixed(2)}x`,
        target: `${target}x`,
      };
      yield { cells, failures: own <= target * base ? [] : [`over ${target} times`] };
    }
  },
};
