import { Burst, type Context, defineComponent, Position, type Vector, vec } from 'ttycade';

type View = Context['view'];

/** The rules measure in units, not pixels. Space is at least this many, so a large terminal is sharper but no easier. */
const LEAST = { width: 160, height: 96 };

/** A thing in space: it is drawn as `lines`, turned by `angle` and `radius` times as large, and it hits as a circle. */
export const Hull = defineComponent('Hull', { lines: [] as Vector[][], color: 'white', radius: 1, angle: 0, spin: 0 });
export const Fleeting = defineComponent('Fleeting', { seconds: 1 });

/** Pixels in a unit. */
export function zoomOf(view: View): number {
  return Math.min(view.width / LEAST.width, view.height / LEAST.height);
}

/** The width and height of space, in units. */
export function sizeOf(view: View): Vector {
  return vec.scale({ x: view.width, y: view.height }, 1 / zoomOf(view));
}

/** The shortest way between two points, which may lead over an edge. */
export function wayBetween(from: Vector, to: Vector, size: Vector): Vector {
  const { x, y } = vec.subtract(to, from);
  return { x: x - size.x * Math.round(x / size.x), y: y - size.y * Math.round(y / size.y) };
}

export function drift({ world, time, view }: Context): void {
  const size = sizeOf(view);
  world.each([Position, Hull], (position, hull) => {
    position.x -= size.x * Math.floor(position.x / size.x);
    position.y -= size.y * Math.floor(position.y / size.y);
    hull.angle += hull.spin * time.delta;
  });
  world.each([Fleeting], (fleeting, entity) => {
    fleeting.seconds -= time.delta;
    if (fleeting.seconds <= 0) world.despawn(entity);
  });
}

export function throwSparks({ world, view }: Context, at: Vector, color: string, count: number): void {
  const zoom = zoomOf(view);
  const flight = { count: count * zoom, speed: (30 + count) * zoom, seconds: 0.9, drag: 2, variety: 0.8 };
  world.emit(Burst({ ...vec.scale(at, zoom), ...flight, colors: ['white', color, color, 'transparent'] }));
}
