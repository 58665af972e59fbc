import { channels, defineGame, Position, TextSprite, textArt, Velocity } from 'ttycade';
import { startGame } from 'ttycade/testing';
import { expect, test } from 'vitest';

const start = (scenes) => startGame(defineGame({ name: 'trails', mode: 'cell', scenes }), { columns: 8, rows: 2 });

const writer = {
  trails: true,
  on: { p: ({ scenes }) => scenes.push('pause'), r: ({ scenes }) => scenes.switch('writer') },
  draw: ({ screen, time }) => screen.text(time.tick, 0, time.tick),
};

test('every tick leaves its mark once, whichever frames are drawn', async () => {
  const glaze = { trails: true, draw: ({ screen, time }) => screen.pixels.fillRect(0, 0, time.tick, 1, '#ffffff20') };
  const [watched, unwatched] = [await start({ glaze }), await start({ glaze })];
  for (let tick = 0; tick < 5; tick++) {
    watched.tick();
    watched.pixels();
    watched.pixels();
  }
  unwatched.tick(5);
  expect(unwatched.pixels().data).toEqual(watched.pixels().data);
  expect(new Set(watched.pixels().words).size).toBe(6);
});

test('trails outlast a pushed scene and a resize, hold nothing of either, and end with their scene', async () => {
  const pause = { on: { p: ({ scenes }) => scenes.pop() }, draw: ({ screen }) => screen.text(0, 1, 'paused') };
  const game = await start({ writer, pause });
  game.tick(3);
  game.press('p');
  expect(game.lines().map((line) => line.trimEnd())).toEqual([expect.stringMatching(/^0123/), 'paused']);
  game.press('p');
  game.resize(12, 3);
  expect(game.text().trim()).toMatch(/^012345\d*$/);
  game.press('r');
  expect(game.text().trim()).toMatch(/^01?$/);
});

test('sprites leave trails, which paint covers and clear() takes back to the background', async () => {
  const scene = {
    trails: true,
    background: 'navy',
    enter: ({ world }) => void world.spawn(Position(), Velocity({ x: 60 }), TextSprite({ cells: textArt('o') })),
    draw({ screen, input }) {
      screen.pixels.set(0, 1, 'red');
      if (input.held('h')) screen.pixels.fillRect(0, 0, 2, 1, 'black');
      if (input.held('c')) screen.clear();
    },
  };
  const game = await start({ scene });
  game.tick(4);
  expect(game.lines()[0]).toMatch(/^oooo/);
  game.hold('h');
  game.tick();
  expect(game.lines()[0]).toMatch(/^[^o]{2}oo/);
  game.hold('c');
  game.tick();
  expect([game.text().trim(), channels(game.pixels().get(0, 1))]).toEqual(['', channels('navy')]);
});

test('with a number, pixels and text fade to nothing in that many seconds', async () => {
  function draw({ screen, time }) {
    if (time.tick > 0) return;
    screen.pixels.set(0, 1, 'white');
    screen.pixels.set(1, 1, 'ansi-red');
    screen.text(0, 0, ['a漢', { text: 'b', color: 'gold', background: 'red' }]);
  }
  const game = await start({ scene: { trails: 10, background: 'black', draw } });
  game.wait(5);
  expect(game.lines()[0].trim()).toBe('a漢b');
  expect(channels(game.pixels().get(0, 1)).red).toBeCloseTo(127, -1);
  game.wait(5.1);
  expect([game.text().trim(), new Set(game.pixels().words).size]).toEqual(['', 1]);
  expect(() => defineGame({ name: 'a', scenes: { a: { trails: -1 } } })).toThrow('seconds');
});
