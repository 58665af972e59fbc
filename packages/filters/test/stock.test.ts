import {
  applyFilters,
  Bitmap,
  blink,
  border,
  channels,
  createRandom,
  crop,
  darken,
  dissolve,
  dither,
  Filters,
  fade,
  flash,
  flip,
  grayscale,
  invert,
  iris,
  lighten,
  outline,
  paletteSwap,
  reflection,
  rgb,
  rotate,
  scale,
  shadow,
  shift,
  threshold,
  tint,
  transpose,
  wave,
  wipe,
} from 'ttycade';
import { expect, test } from 'vitest';
import { picture, spell } from './picture.ts';

const QUARTER = Math.PI / 2;
const solid = (width, height, color) => new Bitmap(width, height).map(() => color);
const count = (image, letter) => spell(image).split(letter).length - 1;

test.each([
  ['invert', invert(), [55, 155, 215, 1]],
  ['darken', darken(0.25), [150, 75, 30, 1]],
  ['lighten', lighten(0.2), [211, 131, 83, 1]],
  ['tint', tint('blue', 0.4), [120, 60, 126, 1]],
  ['grayscale', grayscale(), [123, 123, 123, 1]],
  ['fade', fade(0.8), [200, 100, 40, 0.2]],
  ['threshold', threshold(0.48), [255, 255, 255, 1]],
  ['threshold above it', threshold(0.49), [0, 0, 0, 1]],
  ['threshold, dark on light', threshold(0.49, { darkOnLight: true }), [255, 255, 255, 1]],
  ['flash', flash('lime'), [0, 255, 0, 1]],
])('%s of (200, 100, 40), which leaves holes alone', (_, filter, expected) => {
  const source = new Bitmap(2, 1);
  source.set(0, 0, rgb(200, 100, 40));
  const result = applyFilters(source, [filter]);
  expect(Object.values(channels(result.get(0, 0)))).toEqual(expected);
  expect(result.words[1]).toBe(0);
});

test("colour filters keep opacity, and at 0 keep the terminal's own colours", () => {
  expect(applyFilters(solid(1, 1, '#ff000033'), [invert()]).data).toEqual(new Uint8Array([0, 255, 255, 0x33]));
  const own = solid(1, 1, 'ansi-red');
  expect(applyFilters(own, [tint('blue', 0), fade(0), darken(0)]).data).toEqual(own.data);
});

test.each([
  ['paletteSwap', paletteSwap({ red: 'lime', 65280: '#f00' }), 'rgb', 'grb'],
  ['flip', flip(), 'rg. b..', '.gr ..b'],
  ['flip vertical', flip('vertical'), 'rg. b..', 'b.. rg.'],
  ['transpose', transpose(), 'rg. b..', 'rb g. ..'],
  ['rotate clockwise', rotate(QUARTER), 'rg. b..', 'br .g ..'],
  [
    'rotate an eighth',
    rotate(QUARTER / 2),
    '..... ..... rrrrr ..... .....',
    '....... ....... ..r.... ...r... ....r.. ....... .......',
  ],
  ['scale up', scale(2, 1), 'rg b.', 'rrgg bb..'],
  ['scale down', scale(1 / 3), 'rrrrrr rgrrbr rrrrrr', 'gb'],
  ['crop', crop({ x: 1, y: 0, width: 3, height: 1 }), 'rgb www', 'gb.'],
  ['shift round', shift(1, -1, { wrap: true }), 'rgb w..', '.w. brg'],
  ['outline', outline(), 'r. .g', '.w.. wrw. .wgw ..w.'],
  ['outline with corners', outline('blue', { corners: true }), 'r', 'bbb brb bbb'],
  ['border', border('blue'), 'r.', 'bbbb br.b bbbb'],
  ['shadow', shadow('black'), 'rr r.', 'rr. rkk .k.'],
  ['shadow to the left', shadow('black', -2, 0), 'r', 'k.r'],
  ['reflection', reflection('vertical', 1), 'r g', 'r g g r'],
  ['reflection across', reflection('horizontal', 1), 'rg', 'rggr'],
  ['wave', wave(1, { length: 4 }), 'r g b w', '.r. ..g .b. w..'],
  ['wave of columns', wave(1, { length: 4, axis: 'vertical' }), 'rgbw', '...w r.b. .g..'],
  ['wipe', wipe(0.25), 'rgbw', '.gbw'],
  ['wipe up', wipe(0.5, 'up'), 'r g', 'r .'],
  ['iris', iris(0.35), 'rrrr rrrr rrrr rrrr', '.rr. rrrr rrrr .rr.'],
])('%s', (_, filter, before, after) => {
  expect(spell(applyFilters(picture(before), [filter]))).toBe(after);
});

test('smooth scaling averages, and holes do not darken it', () => {
  const shrink = (rows) => [...applyFilters(picture(rows), [scale(0.5, 1, { smooth: true })]).data];
  expect(shrink('rb')).toEqual([128, 0, 128, 255]);
  expect(shrink('r.')).toEqual([255, 0, 0, 128]);
});

test('flash, blink and wave follow time', () => {
  const over = (filter, rows = 'r') =>
    [0, 0.2, 0.25, 0.5].map((at) => spell(applyFilters(picture(rows), [filter], at)));
  expect(over(flash('white', 2))).toEqual(['w', 'w', 'r', 'w']);
  expect(over(blink(2))).toEqual(['.', '.', 'r', '.']);
  expect(over(wave())).toEqual(['.r.', 'r..', 'r..', '.r.']);
});

test('laws hold for random images', () => {
  const random = createRandom(4);
  const upTo = (most) => Math.floor(random.float(0, most));
  const laws = [
    [[invert(), invert()], []],
    [[flip('both'), flip('both')], []],
    [[transpose(), transpose()], []],
    [Array(4).fill(rotate(QUARTER)), []],
    [[rotate(QUARTER)], [transpose(), flip()]],
    [[rotate(-Math.PI)], [flip('both')]],
    [[scale(3), scale(1 / 3)], []],
    [[shift(5, -9, { wrap: true }), shift(-5, 9, { wrap: true })], []],
    [[grayscale(), grayscale()], [grayscale()]],
    [[dither(), dither('ordered'), dither('atkinson')], [dither()]],
    [[threshold(0.4), invert()], [threshold(0.4, { darkOnLight: true })]],
    [[dissolve(0.3), dissolve(0.6)], [dissolve(0.6)]],
    [[dissolve(0), wipe(0), iris(0)], []],
    [[dissolve(1), wipe(0)], [iris(1)]],
  ];
  for (let round = 0; round < 30; round++) {
    const image = new Bitmap(upTo(9), upTo(9)).map(() => (upTo(4) ? upTo(2 ** 24) : 'transparent'));
    const result = (chain) => {
      const { width, height, words } = applyFilters(image, chain);
      return `${width}x${height} ${words}`;
    };
    expect(laws.map(([left]) => result(left))).toEqual(laws.map(([, right]) => result(right)));
  }
});

test('a tilted bird keeps its eye, its colours and about its area', () => {
  const bird = picture('..gggg... .ggggww.. gggggwk.. wwwgggrrr wwggggrr. .bbbbb... ..bbb....');
  for (let angle = -3.2; angle < 3.2; angle += 0.05) {
    const tilted = applyFilters(bird, [rotate(angle)]);
    expect(count(tilted, 'k')).toBeGreaterThan(0);
    expect(count(tilted, '?')).toBe(0);
    expect(Math.abs(tilted.words.length - count(tilted, '.') - 42)).toBeLessThanOrEqual(5);
  }
});

test('dissolve erases the share that it is asked to', () => {
  expect(count(applyFilters(solid(100, 100, 'red'), [dissolve(0.3)]), '.') / 10000).toBeCloseTo(0.3, 1);
});

test('dithering of grey 100, worked out on paper', () => {
  const dithered = (method, width, height) => spell(applyFilters(solid(width, height, 0x646464), [dither(method)]));
  // 100, 143.75, 51.3 and then 110.4, 129.4, 54.1
  expect(dithered('floyd-steinberg', 3, 2)).toBe('kwk kwk');
  // 100, 112.5, 126.6, 129.9
  expect(dithered('atkinson', 4, 1)).toBe('kkkw');
  // 100/255 is 6.3 sixteenths, so the places of 0 to 5 in Bayer's matrix are lit.
  expect(dithered('ordered', 4, 4)).toBe('wkwk kwkk wkwk kkkw');
});

test.each(['floyd-steinberg', 'ordered'])('%s dithering in colour keeps the mean of each channel', (method) => {
  const { data } = applyFilters(solid(32, 32, rgb(30, 128, 200)), [dither(method, { levels: 4, color: true })]);
  expect(new Set(data)).toEqual(new Set([0, 85, 170, 255]));
  [30, 128, 200].forEach((wanted, channel) => {
    const mean = data.filter((_, at) => at % 4 === channel).reduce((sum, value) => sum + value, 0) / 1024;
    expect(Math.abs(mean - wanted)).toBeLessThan(3);
  });
});

test.each([
  [() => Filters([invert]), 'write invert(), not invert'],
  [() => Filters(invert()), 'list of filters'],
  [() => Filters([undefined]), 'is not a filter'],
  [() => outline('rde'), /color of outline.*"red"/],
  [() => dither('atkinsen'), '"atkinson"'],
  [() => wave(1, { lenght: 3 }), '"length"'],
  [() => Object.assign(rotate(), { angle: Number.NaN }), /angle of rotate.*finite/],
  [() => applyFilters(picture('r'), [function forgetful() {}]), '"forgetful" must return a Bitmap'],
  [() => applyFilters(picture('r'), [scale(1e6)]), 'too large'],
])('a slip is named: %#', (slip, message) => expect(slip).toThrow(message));
