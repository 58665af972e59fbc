import {
  Bitmap,
  type Context,
  clamp,
  type DrawContext,
  defineResource,
  defineScene,
  shape,
  type Vector,
} from 'ttycade';
import { CORAL, GOLD, LILAC, MINT, NIGHT, PAPER, SKY } from '../look.ts';

const POTS = [CORAL, '#ff9f4a', GOLD, MINT, SKY, LILAC, PAPER];
/** The pots stand down the left side. */
const POT = { width: 6, rows: 3 };

const Easel = defineResource('Easel', { canvas: new Bitmap(0, 0), pot: 0, radius: 1, last: { x: 0, y: 0 } });

/** The canvas is larger than the screen, so that a resize loses nothing. */
function clear({ world }: Context): void {
  world.resource(Easel).canvas = new Bitmap(512, 256);
  world.resource(Easel).canvas.fill(NIGHT);
}

function stroke(canvas: Bitmap, path: Iterable<Vector>, radius: number, color: string): void {
  for (const point of path) canvas.draw(shape.circle(point, radius).filled(), color);
}

function enter(context: Context): void {
  clear(context);
  const { world, view } = context;
  const at = (x: number, y: number): Vector => ({ x: x * view.width, y: y * view.height });
  POTS.slice(0, 5).forEach((color, band) => {
    const inset = (band * 3) / view.width;
    const top = 0.05 + (band * 3.8) / view.height;
    const arch = [at(0.22 + inset, 0.75), at(0.24 + inset, top), at(0.84 - inset, top), at(0.86 - inset, 0.75)];
    stroke(world.resource(Easel).canvas, shape.bezier(arch), 2, color);
  });
}

/** The mouse jumps between ticks, so each stroke is a line from where it last was. */
function brush({ world, input }: Context): void {
  const easel = world.resource(Easel);
  const { x, y, row } = input.mouse;
  const isErasing = input.held('erase');
  const from = input.pressed('paint') || input.pressed('erase') ? { x, y } : easel.last;
  easel.last = { x, y };
  if (x < POT.width) {
    if (input.pressed('paint') && row > 0) easel.pot = clamp(Math.floor((row - 1) / POT.rows), 0, POTS.length - 1);
  } else if (row > 0 && (input.held('paint') || isErasing)) {
    stroke(easel.canvas, shape.line(from, easel.last), easel.radius, isErasing ? NIGHT : POTS[easel.pot]);
  }
}

function resizeBrush({ world, input }: Context): void {
  const easel = world.resource(Easel);
  easel.radius = clamp(easel.radius + Number(input.repeated('larger')) - Number(input.repeated('smaller')), 0, 6);
}

function fill({ world, input }: Context): void {
  const { canvas, pot } = world.resource(Easel);
  canvas.draw(shape.flood(canvas, input.mouse), POTS[pot]);
}

function drawEasel({ screen, world, input, view }: DrawContext): void {
  const { canvas, pot, radius } = world.resource(Easel);
  screen.pixels.blit(canvas, 0, 0);
  screen.pixels.draw(shape.circle(input.mouse, radius), '#ffffff80');
  screen.pixels.fillRect(0, 0, POT.width, view.height, NIGHT);
  POTS.forEach((color, index) => {
    const row = 1 + index * POT.rows;
    screen.pixels.fillRect(0, 2 * row, index === pot ? POT.width : POT.width - 2, 2 * POT.rows, color);
    if (index === pot) screen.text(2, row + 1, '►', { color: NIGHT });
  });
}

export const paint = defineScene({
  bindings: {
    paint: ['mouse-left'],
    erase: ['mouse-right'],
    larger: ['up', 'wheel-up'],
    smaller: ['down', 'wheel-down'],
  },
  on: { c: clear, f: fill },
  enter,
  systems: [brush, resizeBrush],
  draw: drawEasel,
});
