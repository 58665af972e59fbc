import {
  type Context,
  channels,
  clamp,
  type DrawContext,
  defineResource,
  defineScene,
  hsl,
  mix,
  shape,
  type Vector,
  type View,
  vec,
} from 'ttycade';
import { MUTED, NIGHT, PAPER } from '../look.ts';

const Pick = defineResource('Pick', { hue: 20, saturation: 0.8, lightness: 0.55 });

const DEGREES = 180 / Math.PI;
const NOTES_COLUMNS = 34;

function wheelIn({ width, height }: View): { center: Vector; radius: number } {
  const radius = Math.floor(Math.min(width - NOTES_COLUMNS - 6, height - 8) / 2);
  return { center: { x: Math.floor((width - NOTES_COLUMNS) / 2), y: height / 2 }, radius };
}

function pick({ world, input, view, time }: Context): void {
  const color = world.resource(Pick);
  const { center, radius } = wheelIn(view);
  const offset = vec.subtract(input.mouse, center);
  if (input.held('mouse-left') && vec.length(offset) <= radius + 2) {
    color.hue = vec.angle(offset) * DEGREES;
    color.saturation = Math.min(1, vec.length(offset) / radius);
  }
  color.hue = (color.hue + input.axis('left', 'right') * 120 * time.delta + 360) % 360;
  color.lightness = clamp(color.lightness + input.axis('down', 'up') * 0.4 * time.delta, 0, 1);
}

function drawWheel({ screen, world, view }: DrawContext): void {
  const { hue, saturation, lightness } = world.resource(Pick);
  const { center, radius } = wheelIn(view);
  for (const point of shape.circle(center, radius + 1).filled()) {
    const offset = vec.subtract(point, center);
    const distance = vec.length(offset);
    const color = hsl(vec.angle(offset) * DEGREES, Math.min(1, distance / radius), lightness);
    // The last pixel fades out, which smooths the rim.
    screen.pixels.set(point.x, point.y, mix(NIGHT, color, clamp(radius + 0.5 - distance, 0, 1)));
  }
  const marker = vec.add(center, vec.fromAngle(hue / DEGREES, saturation * radius));
  screen.pixels.draw(shape.circle(marker, 2), lightness > 0.7 ? NIGHT : 'white');
}

function drawSwatches({ screen, world, view }: DrawContext): void {
  const { hue, saturation, lightness } = world.resource(Pick);
  const turned = (degrees: number) => hsl(hue + degrees, saturation, lightness);
  const { red, green, blue } = channels(turned(0));
  const hex = [red, green, blue].map((part) => part.toString(16).padStart(2, '0')).join('');
  const strips = {
    [`hsl(${Math.round(hue)}, ${saturation.toFixed(2)}, ${lightness.toFixed(2)})`]: [turned(0)],
    neighbours: [-40, -20, 0, 20, 40].map(turned),
    triad: [0, 120, 240].map(turned),
    'mixed with its opposite': Array.from({ length: 30 }, (_, step) => mix(turned(0), turned(180), step / 29)),
  };
  const { center, radius } = wheelIn(view);
  const [left, top] = [center.x + radius + 5, Math.floor(view.rows / 2) - 8];
  Object.entries(strips).forEach(([name, colors], index) => {
    const [row, width] = [top + index * 4 + Math.sign(index), 30 / colors.length];
    screen.text(left, row, name, { color: MUTED });
    colors.forEach((color, at) => {
      screen.pixels.fillRect(left + at * width, 2 * row + 2, width, index === 0 ? 6 : 4, color);
    });
  });
  screen.text(left + 30, top, `#${hex}`, { color: PAPER, bold: true, align: 'right' });
}

export const colors = defineScene({ systems: [pick], draw: [drawWheel, drawSwatches] });
