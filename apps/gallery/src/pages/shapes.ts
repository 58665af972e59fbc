import {
  type ClosedShape,
  type DrawContext,
  defineResource,
  defineScene,
  hsl,
  type Rect,
  rect,
  type Shape,
  shape,
  type Vector,
  vec,
} from 'ttycade';
import { MUTED, slotOf } from '../look.ts';

const Brush = defineResource('Brush', { fills: false });

const PRICES = [3, 5, 4, 8, 6, 7, 12, 9, 10, 5, 2, 4];

/** Shapes are values. Each of these fits the area, and moves with the seconds. */
function shapesIn(area: Rect, seconds: number): Record<string, Shape | ClosedShape> {
  const center = rect.center(area);
  const radius = Math.min(area.width, area.height) / 2;
  const rim = (turns: number, share = 1): Vector =>
    vec.add(center, vec.fromAngle(turns * 2 * Math.PI + seconds * 0.7, radius * share));
  const star = Array.from({ length: 10 }, (_, point) => rim(point / 10, point % 2 ? 0.45 : 1));
  const spiral = Array.from({ length: 40 }, (_, point) => rim(point / 18, point / 40));
  const breath = 0.75 + 0.25 * Math.cos(seconds * 2);
  const bend = (x: number, y: number): Vector => vec.add(center, vec.scale({ x, y }, radius));
  const [width, height] = [2 * radius * breath, 2 * radius * (1.5 - breath)];
  const prices = PRICES.map((_, day) => PRICES[(day + Math.floor(seconds * 3)) % PRICES.length]);
  return {
    line: shape.line(rim(0), rim(0.5)),
    rectangle: shape.rectangle({ x: center.x - width / 2, y: center.y - height / 2, width, height }),
    circle: shape.circle(center, radius * breath),
    ellipse: shape.ellipse(center, radius, radius * (breath - 0.3)),
    triangle: shape.triangle(rim(0), rim(1 / 3), rim(2 / 3)),
    polygon: shape.polygon(star),
    polyline: shape.polyline(spiral),
    bezier: shape.bezier([bend(-1, 1), bend(3 * breath, -1.6), bend(-3 * breath, -1.6), bend(1, 1)]),
    'plot numbers': shape.plot(prices.slice(0, 6), area, { min: 2, max: 12 }),
    'plot function': shape.plot(Math.sin, area, { from: seconds * 2, to: seconds * 2 + 7, min: -1, max: 1 }),
  };
}

function drawShapes({ screen, world, view, time }: DrawContext): void {
  for (let index = 0; index < 10; index++) {
    const { column, row, columns, rows } = slotOf(view, 5, 2, index);
    const area = { x: column + 1, y: 2 * row + 3, width: columns - 3, height: 2 * rows - 7 };
    const [name, figure] = Object.entries(shapesIn(area, time.elapsed))[index];
    const isFilled = world.resource(Brush).fills && 'filled' in figure;
    screen.pixels.draw(isFilled ? figure.filled() : figure, hsl(index * 36, 0.85, 0.68));
    screen.text(column + columns / 2, row + rows - 1, name, { color: MUTED, align: 'center' });
  }
}

export const shapes = defineScene({
  bindings: { fill: ['space', 'enter', 'mouse-left'] },
  on: {
    fill({ world }) {
      world.resource(Brush).fills = !world.resource(Brush).fills;
    },
  },
  draw: drawShapes,
});
