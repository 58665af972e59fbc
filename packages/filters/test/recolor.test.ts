import { Bitmap } from '@ttycade/graphics';
import { expect, test } from 'vitest';
import { applyFilters, defineFilter, invert } from '../src/index.ts';

test('a colour filter is asked once for each of many colours, and may itself use a colour filter', () => {
  const COLORS = 5000;
  const image = new Bitmap(COLORS, 3).map((_, x) => x * 3001);
  const asked: number[] = [];
  const negative = defineFilter({
    name: 'negative',
    settings: () => ({}),
    color(old) {
      asked.push(old);
      const dot = new Bitmap(1, 1).map(() => old);
      return applyFilters(dot, [invert()]).get(0, 0);
    },
  });
  const expected = image.map((color) => 0xffffff - color);
  expect(applyFilters(image, [negative()]).words.join()).toBe(expected.words.join());
  expect(asked).toHaveLength(COLORS);
});
