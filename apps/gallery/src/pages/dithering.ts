import {
  type Context,
  type DrawContext,
  defineResource,
  defineScene,
  dither,
  Filters,
  Position,
  Sprite,
  scale,
  wipe,
} from 'ttycade';
import { sunset } from '../assets.ts';
import { NIGHT, PAPER, stageOf } from '../look.ts';

const METHODS = ['ordered', 'atkinson', 'floyd-steinberg'] as const;

/** `split` is the share of the width that shows the original. */
const Print = defineResource('Print', { method: 0, color: true, split: 0.5 });

function enter({ world }: Context): void {
  const fitted = () => scale(1, 1, { smooth: true });
  world.spawn(Position({ y: 2 }), Sprite({ image: sunset }), Filters([fitted()]));
  world.spawn(Position({ y: 2 }), Sprite({ image: sunset, z: 1 }), Filters([fitted(), dither(), wipe()]));
}

function adjust({ world, input, view }: Context): void {
  const print = world.resource(Print);
  const step = Number(input.pressed('down')) - Number(input.pressed('up'));
  print.method = (print.method + step + METHODS.length) % METHODS.length;
  if (input.pressed('space')) print.color = !print.color;
  if (input.held('mouse-left')) print.split = input.mouse.x / view.width;
}

function develop({ world, filters, view }: Context): void {
  const { method, color, split } = world.resource(Print);
  const { width, height } = stageOf(view);
  const [original, dithered] = world.query([Sprite]);
  for (const picture of [original, dithered]) {
    Object.assign(filters.get(picture, scale), { x: width / sunset.width, y: height / sunset.height });
  }
  Object.assign(filters.get(dithered, dither), { method: METHODS[method], color, levels: color ? 4 : 2 });
  filters.get(dithered, wipe).amount = split;
}

function drawLabels({ screen, world, view }: DrawContext): void {
  const { method, color, split } = world.resource(Print);
  const style = { color: PAPER, background: NIGHT };
  screen.pixels.fillRect(split * view.width, 0, 1, view.height, NIGHT);
  screen.text(1, 2, ' original ', style);
  screen.text(view.columns - 1, 2, ` ${METHODS[method]}, ${color ? 64 : 2} colours `, { ...style, align: 'right' });
}

export const dithering = defineScene({ enter, systems: [adjust, develop], draw: drawLabels });
