import {
  art,
  type Context,
  type DrawContext,
  defineScene,
  hsl,
  Position,
  rect,
  Sprite,
  type Vector,
  Velocity,
  vec,
} from 'ttycade';
import { GOLD, NIGHT, PAPER, stageOf } from '../look.ts';

const COUNT = 10_000;
const SIZE = 2;

const beads = Array.from({ length: 72 }, (_, step) =>
  art(['ab', 'bb'], { a: hsl(step * 5, 1, 0.72), b: hsl(step * 5, 0.9, 0.55) }),
);

/** They leave one point as a ring, which the walls then fold. */
function scatter({ world, random, view }: Context, from: Vector): void {
  world.query([Sprite]).forEach((bead, index) => {
    const velocity = vec.fromAngle((2 * Math.PI * index) / COUNT, view.height * random.float(0.29, 0.3));
    world.add(bead, Position({ x: from.x, y: from.y }), Velocity(velocity));
  });
}

function enter(context: Context): void {
  for (let index = 0; index < COUNT; index++) {
    context.world.spawn(Sprite({ image: beads[Math.floor((index * beads.length) / COUNT)] }));
  }
  scatter(context, rect.center(stageOf(context.view)));
}

/** `columns` hands over the raw arrays, which is the quickest way through many entities. */
function bounce({ world, view }: Context): void {
  const stage = stageOf(view);
  world.columns([Position, Velocity], (rows, { x, y }, velocity) => {
    for (const row of rows) {
      if (x[row] < stage.x) velocity.x[row] = Math.abs(velocity.x[row]);
      if (y[row] < stage.y) velocity.y[row] = Math.abs(velocity.y[row]);
      if (x[row] > stage.x + stage.width - SIZE) velocity.x[row] = -Math.abs(velocity.x[row]);
      if (y[row] > stage.y + stage.height - SIZE) velocity.y[row] = -Math.abs(velocity.y[row]);
    }
  });
}

/** Sends each back the way it came, before the pattern is lost in the crowd. */
function rewind({ world }: Context): void {
  world.each([Velocity], (velocity) => Object.assign(velocity, vec.scale(velocity, -1)));
}

function drawCounter({ screen, world, time, fps }: DrawContext): void {
  const rate = { text: time.elapsed < 1 ? '--' : fps, color: GOLD, bold: true };
  screen.text(1, 2, [` ${world.query([Sprite]).length} sprites  `, rate, ' frames a second '], {
    color: PAPER,
    background: NIGHT,
  });
}

export const sprites = defineScene({
  on: {
    space: (context) => scatter(context, rect.center(stageOf(context.view))),
    'mouse-left': (context) => scatter(context, context.input.mouse),
  },
  enter,
  systems: [{ run: rewind, every: 8 }, bounce],
  draw: drawCounter,
});
