import { Bitmap, Cells, channels, hsl, measureText, mix, pixelText, renderToString, rgb, Screen, shape } from 'ttycade';
import { expect, test } from 'vitest';
import { faultsAtExtremes } from '../../../test/support/extremes.ts';

const image = () => new Bitmap(8, 8);
const grid = () => new Cells(8, 8);
const at = (x, y) => ({ x, y });
const area = (x, y, width, height) => ({ x, y, width, height });

function drawn(outline) {
  for (const each of [outline, outline.filled?.() ?? outline]) {
    image().draw(each, '#ff000080');
    grid().draw(each, '漢');
  }
}

const CALLS = {
  'new Bitmap': (a, b) => new Bitmap(a, b),
  'get and set': (a, b, c) => [image().get(a, b), image().set(a, b, c)],
  fillRect: (a, b, c, d) => image().fillRect(a, b, c, d, '#ff000080'),
  blit: (a, b, opacity) => image().blit(pixelText('a'), a, b, { opacity }),
  crop: (a, b, c, d) => image().crop(area(a, b, c, d)),
  'new Cells': (a, b) => new Cells(a, b).lines(),
  'Cells.get and set': (a, b) => [grid().get(a, b), grid().set(a, b, { text: '漢' })],
  text: (a, b, wrap) => grid().text(a, b, 'a 漢字 b', { wrap, align: 'center' }),
  measureText: (wrap) => measureText('a 漢字 b', { wrap }),
  box: (column, row, columns, rows) => grid().box({ column, row, columns, rows }, { title: 'Bag', fill: ['漢'] }),
  'Cells.blit': (a, b) => grid().blit(grid(), a, b),
  rotated: (a) => grid().rotated(a),
  line: (a, b, c, d) => drawn(shape.line(at(a, b), at(c, d))),
  triangle: (a, b, c, d) => drawn(shape.triangle(at(a, b), at(c, d), at(1, 5))),
  rectangle: (a, b, c, d) => drawn(shape.rectangle(area(a, b, c, d))),
  circle: (a, b, c, aspect) => drawn(shape.circle(at(a, b), c, { aspect })),
  ellipse: (a, b, c, d) => drawn(shape.ellipse(at(a, b), c, d)),
  bezier: (a, b, c, d) => drawn(shape.bezier([at(a, b), at(1, 5), at(c, d)])),
  flood: (a, b) => drawn(shape.flood(image(), at(a, b))),
  "a plot's area": (a, b, c, d) => drawn(shape.plot(Math.sin, area(a, b, c, d))),
  "a plot's scales": (from, to, min, max) =>
    drawn(shape.plot([at(0, 1), at(2, 5)], area(0, 0, 8, 8), { from, to, min, max })),
  "a plot's values": (a, b) => drawn(shape.plot([at(a, b), at(2, 5)], area(0, 0, 8, 8))),
  'listing a shape': (a) => [...shape.triangle(at(0, a), at(1, 1), at(2, 0)).filled()],
  rgb: (a, b, c, d) => image().fill(rgb(a, b, c, d)),
  hsl: (a, b, c, d) => image().fill(hsl(a, b, c, d)),
  mix: (a, b, c) => channels(mix(a, b, c)),
  pixelText: (a, scale) => pixelText(a, { scale }),
  Screen: (columns, rows) => new Screen({ columns, rows }).flush(),
  renderToString: (a, b, background) => renderToString(new Bitmap(a, b), { background }),
};

/** Which arguments take the extreme, and which its opposite: each alone, all at once, and from far out to far out. */
function mixes(count) {
  const places = Array.from({ length: count }, (_, place) => place);
  const alone = places.map((place) => (value) => places.map((other) => (other === place ? value : 2)));
  return [...alone, (value) => places.map(() => value), (value) => [-value, -value, value, value]];
}

test.each(Object.entries(CALLS))('%s works or refuses at once, whatever the numbers', (_, call) => {
  for (const given of mixes(call.length)) expect(faultsAtExtremes((value) => call(...given(value)))).toEqual([]);
});

test('a box from far out to far out fills the grid', () => {
  const cells = new Cells(2, 1);
  cells.box({ column: -1e16, row: 0, columns: 2e16, rows: 1 }, { border: 'none', fill: ['#'] });
  expect(cells.lines()[0][0]).toBe('#');
});
