import { art, Bitmap, rgb, shape } from '@ttycade/graphics';
import { MODES, Surface } from '@ttycade/render';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 4, numRuns: 100 });
const at = (x, y) => ({ x, y });
const keys = (points) => [...points].map(({ x, y }) => `${x},${y}`).sort();
const grid = (from, to) => {
  const steps = Array.from({ length: to - from }, (_, index) => from + index);
  return steps.flatMap((y) => steps.map((x) => at(x, y)));
};
const sides = ({ x, y }) => [at(x - 1, y), at(x + 1, y), at(x, y - 1), at(x, y + 1)];
const apart = (a, b) => Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y));

function picture(points, width, height) {
  const bitmap = new Bitmap(width, height);
  bitmap.draw(points, 0);
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => (bitmap.get(x, y) === 0 ? '#' : '.')).join(''),
  );
}

const whole = fc.integer({ min: -15, max: 25 });
const point = fc.record({ x: whole, y: whole }).map(({ x, y }) => at(x, y));
const points = fc.array(point, { minLength: 1, maxLength: 7 });
const radius = fc.nat(40).map((quarters) => quarters / 4);

function shapesOf(number) {
  const spot = fc.record({ x: number, y: number });
  const spots = fc.array(spot, { maxLength: 6 });
  const area = fc.record({ x: number, y: number, width: number, height: number });
  const closed = fc.oneof(
    spots.map(shape.polygon),
    area.map(shape.rectangle),
    fc.tuple(spot, number, number).map((parts) => shape.ellipse(...parts)),
  );
  return fc.oneof(
    closed,
    closed.map((outline) => outline.filled()),
    spots.map(shape.polyline),
    spots.map(shape.bezier),
    fc.tuple(fc.array(number), area).map((parts) => shape.plot(...parts, { min: -5, max: 9 })),
    area.map((box) => shape.plot(Math.tan, box, { to: 9 })),
  );
}

test('drawing a shape paints just its points that fall on the bitmap, each once', () => {
  const veil = rgb(255, 0, 0, 0.5);
  for (const color of [veil, 'red']) {
    check(shapesOf(whole.map((value) => value * 0.7)), (figure) => {
      const [drawn, listed, wanted] = [0, 1, 2].map(() => new Bitmap(12, 9).map(() => 'blue'));
      drawn.draw(figure, color);
      listed.draw([...figure, ...figure].values(), color);
      for (const { x, y } of figure) wanted.fillRect(x, y, 1, 1, color);
      expect(drawn.data.join()).toBe(wanted.data.join());
      expect(listed.data.join()).toBe(wanted.data.join());
    });
  }
});

test('a line steps from end to end, within half a pixel of the true one, the same both ways', () => {
  check(point, point, (from, to) => {
    const line = [...shape.line(from, to)];
    const steps = apart(from, to);
    expect(line).toHaveLength(steps + 1);
    line.forEach((pixel, step) => {
      const share = step / (steps || 1);
      const ideal = at(from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share);
      expect(apart(pixel, ideal)).toBeLessThan(0.5001);
    });
    expect([...shape.line(to, from)].reverse()).toEqual(line);
  });
});

test('a filled polygon is its outline and every point that the outline winds around', () => {
  const everywhere = grid(-15, 26);
  check(points, (corners) => {
    const winds = ({ x, y }) =>
      corners.reduce((angle, a, index) => {
        const b = corners[(index + 1) % corners.length];
        return (
          angle +
          Math.atan2((a.x - x) * (b.y - y) - (a.y - y) * (b.x - x), (a.x - x) * (b.x - x) + (a.y - y) * (b.y - y))
        );
      }, 0);
    const outline = keys(shape.polyline([...corners, corners[0]]));
    const inside = keys(everywhere.filter((pixel) => Math.abs(winds(pixel)) > 1));
    expect(keys(shape.polygon(corners))).toEqual(outline);
    expect(keys(shape.polygon(corners).filled())).toEqual([...new Set([...outline, ...inside])].sort());
  });
});

test('an ellipse holds what its equation holds, and its outline is the rim of that', () => {
  check(radius, radius, (across, down) => {
    const ellipse = shape.ellipse(at(0.5, 0.5), across, down);
    const filled = new Set(keys(ellipse.filled()));
    const has = ({ x, y }) => filled.has(`${x},${y}`);
    const within = ({ x, y }, slack) => Math.hypot(x / (across + slack), y / (down + slack)) <= 1;
    expect(grid(-12, 13).filter((pixel) => (has(pixel) ? !within(pixel, 0.5) : within(pixel, 0.01)))).toEqual([]);
    expect(keys(ellipse)).toEqual(keys([...ellipse.filled()].filter((pixel) => !sides(pixel).every(has))));
  });
});

test.each(MODES)('a circle is as tall as it is wide in %s', (mode) => {
  // 24 columns are as long as 12 rows.
  const { pixels, pixelAspect } = new Surface({ columns: 24, rows: 12, mode });
  const circle = [...shape.circle(at(0, 0), pixels.width, { aspect: pixelAspect })];
  expect(Math.max(...circle.map(({ x }) => x))).toBe(pixels.width);
  expect(Math.max(...circle.map(({ y }) => y))).toBe(pixels.height);
});

test('a Bézier curve of any degree keeps to its Bernstein polynomial, with no gap', () => {
  const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);
  check(points, (controls) => {
    const degree = controls.length - 1;
    const along = (t, axis) =>
      controls.reduce(
        (sum, control, k) => sum + control[axis] * choose(degree, k) * t ** k * (1 - t) ** (degree - k),
        0,
      );
    const ideal = Array.from({ length: 601 }, (_, step) => at(along(step / 600, 'x'), along(step / 600, 'y')));
    const curve = [...shape.bezier(controls)];
    expect(curve[0]).toEqual(controls[0]);
    expect(curve).toContainEqual(controls[degree]);
    expect(curve.filter((pixel) => !ideal.some((spot) => apart(pixel, spot) <= 1))).toEqual([]);
    expect(ideal.filter((spot) => !curve.some((pixel) => apart(pixel, spot) <= 1.5))).toEqual([]);
    const joined = (pixel, index) => index === 0 || curve.slice(0, index).some((other) => apart(pixel, other) === 1);
    expect(curve.every(joined)).toBe(true);
  });
});

test('a flood reaches what a search from neighbour to neighbour does', () => {
  const tiles = fc.array(fc.constantFrom('red', 'red', 'blue'), { minLength: 64, maxLength: 64 });
  check(tiles, fc.integer({ min: -1, max: 8 }), fc.nat(7), (colors, x, y) => {
    const bitmap = new Bitmap(8, 8).map((_, column, row) => colors[row * 8 + column]);
    const found = new Map(x >= 0 && x < 8 ? [[`${x},${y}`, at(x, y)]] : []);
    for (const pixel of found.values()) {
      for (const next of sides(pixel)) {
        if (bitmap.get(next.x, next.y) === bitmap.get(x, y)) found.set(`${next.x},${next.y}`, next);
      }
    }
    expect(keys(shape.flood(bitmap, at(x, y)))).toEqual(keys(found.values()));
  });
});

test('a flood treats all transparent pixels alike', () => {
  expect([...shape.flood(art(['.o#.'], { o: '#ff000000', '#': 'red' }), at(0, 0))]).toEqual([at(0, 0), at(1, 0)]);
});

const BOX = { x: 0, y: 0, width: 5, height: 3 };

test.each([
  ['rectangle', shape.rectangle(BOX), '##### #...# #####'],
  ['filled rectangle', shape.rectangle({ ...BOX, x: 2.5 }).filled(), '..### ..### ..###'],
  ['triangle', shape.triangle(at(0, 2), at(2, 0), at(4, 2)), '..#.. .#.#. #####'],
  ['small circle', shape.circle(at(2, 1), 1), '..#.. .#.#. ..#..'],
  ['series', shape.plot([10, 30, 10], BOX), '..#.. .#.#. #...#'],
  ['flat series', shape.plot([7, 7], BOX), '..... ##### .....'],
  ['series with a gap', shape.plot([2, 2, Number.NaN, 0, 0], BOX), '##... ..... ...##'],
  ['function', shape.plot(Math.abs, BOX, { from: -2, to: 2 }), '#...# .#.#. ..#..'],
  [
    'plot past its range',
    shape.plot((x) => x * 4, { ...BOX, y: 1, height: 2 }, { min: 0, max: 1 }),
    '..... .#... #....',
  ],
  ['line to a far point', shape.line(at(1e18, 1e18), at(1, 0)), '.#... ..#.. ...#.'],
  ['line between far points', shape.line(at(-1e300, 1), at(1e300, 1)), '..... ##### .....'],
  ['curve to a far point', shape.bezier([at(1, 1), at(1e100, 1), at(1e300, 1)]), '..... .#### .....'],
  ['vast disc', shape.circle(at(0, 0), 1e300).filled(), '##### ##### #####'],
  ['vast triangle', shape.triangle(at(-1e12, -1e12), at(1e12, -1e12), at(0, 1e12)).filled(), '##### ##### #####'],
  ['polygon with a NaN', shape.polygon([at(0, 0), at(4, 0), at(Number.NaN, 2)]).filled(), '..... ..... .....'],
  ['infinite disc', shape.circle(at(0, 0), Number.POSITIVE_INFINITY).filled(), '..... ..... .....'],
])('%s', (_, figure, rows) => {
  expect(picture(figure, 5, 3)).toEqual(rows.split(' '));
});

test('drawing ends whatever the coordinates, and only ever in its own colour', () => {
  const wild = [Number.NaN, Number.POSITIVE_INFINITY, Number.MAX_VALUE, 1e300, 2 ** 53, 1e12, 2 ** 31, 3, 0];
  const figures = fc.sample(shapesOf(fc.constantFrom(...wild, ...wild.map((value) => -value))), {
    numRuns: 600,
    seed: 4,
  });
  const seen = new Set();
  for (const figure of figures) {
    const bitmap = new Bitmap(8, 8);
    bitmap.draw(figure, 'white');
    for (const word of bitmap.words) seen.add(word);
  }
  expect(seen).toEqual(new Set([0, 0xffffffff]));
});

test.each([
  [() => [...shape.line(at(0, 0), at(1e300, 0))], 'too many points'],
  [() => [...shape.circle(at(0, 0), 1e18)], 'too many points'],
  [() => shape.line(0, 0, 5, 5), '{ x: 3, y: 5 }'],
  [() => shape.polygon([[0, 0]]), '{ x: 3, y: 5 }'],
  [() => shape.rectangle(0, 0, 5, 5), 'width: 8'],
  [() => shape.circle(at(0, 0)), 'radius'],
  [() => shape.circle(at(0, 0), 2, { fill: true }), '.filled()'],
  [() => shape.plot([1], BOX, { mx: 2 }), '"max"'],
  [() => new Bitmap(1, 1).draw(at(0, 0), 'red'), 'list of points'],
])('refuses bad input: %#', (action, message) => {
  expect(action).toThrow(message);
});
