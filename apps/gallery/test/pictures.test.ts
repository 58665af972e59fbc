import { type Bitmap, channels, MODES, Position, spriteBounds } from 'ttycade';
import { startGame } from 'ttycade/testing';
import { expect, test } from 'vitest';
import gallery from '../src/game.ts';
import { Exhibit } from '../src/pages/filters.ts';

const open = (scene: string) => startGame(gallery, { scene });
const BACKDROP = 0x14121f;

function colorsIn(pixels: Bitmap, x: number, y: number, width: number, height: number) {
  return Array.from({ length: width * height }, (_, at) => pixels.get(x + (at % width), y + Math.floor(at / width)));
}
const litIn = (...area: Parameters<typeof colorsIn>) => colorsIn(...area).filter((color) => color !== BACKDROP).length;

test('filters: no two ducks look alike, and they grow with the terminal', async () => {
  const game = await open('filters');
  const ducks = game.world.query([Exhibit]);
  const looks = ducks.map(() => '');
  for (let moment = 0; moment < 3; moment++) {
    game.wait(0.4);
    const pixels = game.pixels();
    ducks.forEach((duck, index) => {
      const { x, y } = game.world.get(duck, Position);
      looks[index] += colorsIn(pixels, Math.floor(x) - 4, y - 5, 9, 11);
    });
  }
  expect(new Set(looks).size).toBe(27);
  const words = game.text().split(/\s+/);
  for (const duck of ducks) expect(words).toContain(game.world.get(duck, Exhibit).name);
  game.resize(160, 45);
  expect(spriteBounds(game.world, ducks[0]).width).toBe(14);
});

test('modes: each is drawn in its own characters', async () => {
  const text = (await open('modes')).text();
  for (const mode of MODES) expect(text).toContain(mode);
  for (const own of [/[▀▄]/u, /[▖-▟]/u, /[⠁-⣿]/u, /[\u{1fb00}-\u{1fb3b}]/u, /[\u{1cd00}-\u{1cde5}]/u]) {
    expect(text).toMatch(own);
  }
});

test('shapes: each of the ten is drawn, and Space fills the circle', async () => {
  const game = await open('shapes');
  const hollow = game.pixels();
  for (const y of [2, 24]) for (const x of [0, 16, 32, 48, 64]) expect(litIn(hollow, x, y, 16, 20)).toBeGreaterThan(10);
  game.press('space');
  expect([litIn(hollow, 38, 11, 3, 3), litIn(game.pixels(), 38, 11, 3, 3)]).toEqual([0, 9]);
});

test('dithering: right of the line only black and white are left, in a pattern for each method', async () => {
  const game = await open('dithering');
  game.press('space');
  const right = () => colorsIn(game.pixels(), 41, 2, 39, 44);
  const ordered = right();
  expect(new Set(ordered)).toEqual(new Set([0x000000, 0xffffff]));
  game.press('down');
  expect(right()).not.toEqual(ordered);
  game.click(79, 10);
  expect(new Set(right()).size).toBeGreaterThan(50);
});

test('colors: a click picks the colour under it, and Up lightens that', async () => {
  const game = await open('colors');
  const picked = () => channels(game.text().match(/#[\da-f]{6}/)?.[0] ?? 'none');
  const under = channels(game.pixels().get(12, 31));
  game.click(12, 15);
  expect(picked()).toEqual(under);
  game.hold('up');
  game.wait(2);
  expect(picked()).toEqual(channels('white'));
});

test('paint: a quick drag leaves an unbroken line, which holds a fill and can be erased', async () => {
  const game = await open('paint');
  const drag = (button: 'mouse-left' | 'mouse-right', from: number, to: number) => {
    game.send({ type: 'mouse', action: 'press', button, column: from, row: 10 });
    game.send({ type: 'mouse', action: 'drag', button, column: to, row: 10 });
    game.send({ type: 'mouse', action: 'release', button, column: to, row: 10 });
    game.send({ type: 'mouse', action: 'move', column: 40, row: 20 });
  };
  game.press('c');
  game.click(1, 8);
  drag('mouse-left', 10, 70);
  expect(new Set(colorsIn(game.pixels(), 10, 21, 61, 1))).toEqual(new Set([0xffcf5c]));
  drag('mouse-right', 10, 39);
  expect(litIn(game.pixels(), 10, 21, 61, 1)).toBe(30);
  game.click(1, 1);
  game.send({ type: 'mouse', action: 'move', column: 40, row: 20 });
  game.press('f');
  expect([game.pixels().get(20, 21), game.pixels().get(60, 21)]).toEqual([0xff6b7a, 0xffcf5c]);
});

test('text: there is every border, wide characters, and a verse wrapped whole three times', async () => {
  const text = (await open('text')).text();
  for (const part of ['┌', '┏', '╔', '╭', '+-', '*~', '日本語', 'from ANSI  codes']) expect(text).toContain(part);
  expect(text.match(/roof\./g)).toHaveLength(3);
});

test('particles: the fire burns, and a click sets off a firework there', async () => {
  const game = await open('particles');
  game.wait(0.5);
  expect(litIn(game.pixels(), 14, 35, 8, 4)).toBeGreaterThan(8);
  expect(litIn(game.pixels(), 0, 4, 16, 16)).toBe(0);
  game.click(8, 6);
  game.wait(0.2);
  expect(litIn(game.pixels(), 0, 4, 16, 16)).toBeGreaterThan(30);
});

test('sprites: all 10,000 bounce and come together again, and the counter counts the frames that are drawn', async () => {
  const game = await open('sprites');
  game.wait(2.5);
  for (let frame = 0; frame < 12; frame++) {
    game.tick(6);
    game.pixels();
  }
  game.tick(6);
  expect(game.text()).toContain('10000 sprites  10 frames a second');
  const places = game.world.query([Position]).map((bead) => game.world.get(bead, Position));
  expect(places.filter(({ x, y }) => x > -1 && x < 80 && y > 1 && y < 46)).toHaveLength(10_000);
  expect(new Set(places.map(({ x }) => Math.floor(x))).size).toBeGreaterThan(70);
  game.wait(16 - 3.8);
  expect(litIn(game.pixels(), 0, 6, 80, 40)).toBeLessThan(40);
});
