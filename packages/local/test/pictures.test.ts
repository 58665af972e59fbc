import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import sharp from 'sharp';
import { createRandom, defineGame, defineScene, type Game, rgb, type Scene, transitions } from 'ttycade';
import { describe, expect, test } from 'vitest';
import { Pty } from '../../../test/support/pty.ts';
import { program } from '../../../test/support/quick-build.ts';
import { runWith, scratch } from './in-process.ts';

const gameOf = (main: Scene, settings: Partial<Game> = {}) =>
  defineGame({ name: 'picture', width: 16, height: 8, ...settings, scenes: { main, ...settings.scenes } });

/** Decodes strictly, with a library that shares nothing with the encoders. */
async function open(file: string, page = 0) {
  const image = sharp(readFileSync(file), { page, failOn: 'warning' });
  const { data, info } = await image.removeAlpha().raw().toBuffer({ resolveWithObject: true });
  const at = (x: number, y: number) => [...data.subarray((y * info.width + x) * 3).subarray(0, 3)];
  const cell = (column: number, row = 0) =>
    Array.from({ length: 16 }, (_, y) =>
      Array.from({ length: 8 }, (_, x) => (at(column * 8 + x, row * 16 + y)[0] > 0 ? '#' : '.')).join(''),
    );
  return { data, size: [info.width, info.height], at, cell };
}

async function shoot(game: Game, ...args: string[]) {
  const file = scratch()('shot.PNG');
  expect((await runWith(game, '--headless', '--ticks', '1', '--screenshot', file, ...args)).status).toBe(0);
  return open(file);
}

async function film(game: Game, ...args: string[]) {
  const file = scratch()('film.gif');
  expect((await runWith(game, '--headless', '--gif', file, ...args)).status).toBe(0);
  const { delay = [], loop } = await sharp(readFileSync(file)).metadata();
  return { file, delay, loop, milliseconds: delay.reduce((sum, each) => sum + each) };
}

describe('a screenshot', () => {
  const shootText = (text: string, style = {}) =>
    shoot(gameOf({ draw: ({ screen }) => screen.text(0, 0, text, style) }, { width: 200, height: 2 }));

  test("has the player's mode and colours, and the border", async () => {
    const game = gameOf({ draw: ({ screen }) => screen.pixels.set(1, 1, '#fa6432') }, { border: true });
    const plain = await shoot(game);
    expect(plain.size).toEqual([18 * 8, 6 * 16]);
    expect([plain.at(16, 24), plain.at(23, 31), plain.at(16, 23)].join(' ')).toBe('250,100,50 250,100,50 0,0,0');
    expect(plain.cell(3, 0)).toContain('########');
    expect([0, 95, 135, 175, 215, 255]).toEqual(expect.arrayContaining((await shoot(game, '--color=256')).at(16, 24)));
    expect((await shoot(game, '--color=none')).at(16, 24)).toEqual([229, 229, 229]);
    expect((await shoot(game, '--mode=braille')).cell(2, 1)).toContain('.##..##.');
  });

  test.each([
    ['quadrant', 2],
    ['sextant', 3],
    ['octant', 4],
    ['braille', 4],
  ] as const)('shows every %s pattern', async (mode, rows) => {
    const count = 2 ** (2 * rows);
    const dots = Array.from({ length: count * 2 * rows }, (_, index) => {
      const [pattern, dot] = [Math.floor(index / (2 * rows)), index % (2 * rows)];
      return { x: pattern * 2 + (dot & 1), y: dot >> 1, isSet: ((pattern >> dot) & 1) === 1 };
    });
    const draw = ({ screen }) => {
      for (const { x, y, isSet } of dots) if (isSet) screen.pixels.set(x, y, 'white');
    };
    const { at } = await shoot(gameOf({ draw }, { mode, width: count * 2, height: rows }));
    const seen = dots.map(({ x, y }) => at(x * 4 + 2, Math.floor(((y + 0.5) * 16) / rows))[0] > 0);
    expect(seen).toEqual(dots.map(({ isSet }) => isSet));
  });

  test('gives each character a shape of its own, and a box to those that it lacks', async () => {
    const ascii = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
    const known = `${ascii}éèêëÉñçåøß♥♦♣♠•★←→↑↓▲▶✓┌┼╔╬┏╭░▒▓▁▏`;
    const { cell } = await shootText(`${known}жю日`);
    const shapes = Array.from(`${known}ж`, (_, column) => cell(column).join());
    expect(new Set(shapes).size).toBe(known.length + 1);
    expect(cell(known.length + 1)).toEqual(cell(known.length));
    expect(cell(known.length + 2)[3] + cell(known.length + 3)[3]).toBe('.##############.');
    expect(cell(ascii.indexOf('L')).slice(11, 14)).toEqual(['.#......', '.######.', '........']);
  });

  test('shows every style of text', async () => {
    const styles = ['bold', 'dim', 'italic', 'underline', 'reverse', 'strike'].map((name) => ({ [name]: true }));
    const looks = new Set();
    for (const style of [{}, { color: 'gold' }, { background: 'navy' }, ...styles]) {
      looks.add((await shootText('H', style)).data.toString('base64'));
    }
    expect(looks.size).toBe(9);
  });

  test('taken in a transition has the scene before it', async () => {
    const leave = ({ time, scenes }) => void (time.tick === 10 && scenes.switch('next'));
    const next = defineScene({ background: 'blue', transition: transitions.fade(10) });
    const { at } = await shoot(gameOf({ background: 'red', systems: [leave] }, { scenes: { next } }), '--ticks=12');
    expect(at(0, 0)[0]).toBeGreaterThan(200);
  });

  test('replaces only a PNG', async () => {
    const file = scratch()('notes.png');
    writeFileSync(file, 'my notes');
    const { status, output } = await runWith(gameOf({}), '--headless', '--screenshot', file);
    expect([status, output, readFileSync(file, 'utf8')]).toEqual([2, expect.stringContaining('not a PNG'), 'my notes']);
  });
});

describe('a GIF', () => {
  /** Each tick has its own noise, with a band that stays. */
  const noise = (colors: number, width: number) =>
    gameOf(
      {
        draw({ screen, time }) {
          const random = createRandom(time.tick);
          for (let at = 0; at < width * 40; at++) {
            const shade = random.int(0, colors - 1);
            screen.pixels.set(at % width, at / width, rgb((shade % 16) * 17, ((shade >> 4) % 16) * 17, shade >> 4));
          }
          screen.text(0, 3, 'stays', { background: 'black' });
          screen.text(0, 4, `${time.tick}`, { background: 'black' });
        },
      },
      { width, height: 44 },
    );

  test.each([1, 2, 3, 16, 200])('of %i colours has exactly the frames that screenshots have', async (colors) => {
    const { file } = await film(noise(colors, 40), '--ticks=6');
    for (const page of [0, 1, 3]) {
      const [frame, shot] = [await open(file, page), await shoot(noise(colors, 40), `--ticks=${page * 2}`)];
      expect(frame.data.equals(shot.data)).toBe(true);
    }
  });

  test('of more colours than the format holds comes close', async () => {
    const frame = await open((await film(noise(2000, 40), '--ticks=2')).file, 1);
    const shot = await shoot(noise(2000, 40), '--ticks=2');
    expect(frame.data.reduce((most, value, at) => Math.max(most, Math.abs(value - shot.data[at])), 0)).toBeLessThan(40);
  });

  test.each([
    [60, []],
    [60, ['--fps=1000']],
    [7, []],
    [240, ['--fps=20']],
  ])('of %i ticks a second %j loops, and lasts as long as the play did', async (tickRate, args) => {
    const game = gameOf({ tickRate, draw: ({ screen, time }) => screen.text(0, 0, `${time.tick}`) });
    const { delay, loop, milliseconds } = await film(game, `--ticks=${3 * tickRate}`, ...args);
    expect([loop, Math.min(...delay) >= 20, delay.length > 20]).toEqual([0, true, true]);
    expect(Math.abs(milliseconds - 3025)).toBeLessThanOrEqual(25);
  });

  test('repeats nothing that stays the same, however long', async () => {
    const backdrop = noise(200, 40).scenes.main.draw as (context) => void;
    const game = gameOf({
      tickRate: 0.1,
      draw({ screen, time }) {
        backdrop({ screen, time: { tick: 0 } });
        screen.text(9, 1, `${Math.min(time.tick, 9)}`);
      },
    });
    const [first, long] = [await film(game, '--ticks=0'), await film(game, '--ticks=100')];
    expect(statSync(long.file).size - statSync(first.file).size).toBeLessThan(1500);
    expect(Math.round(long.milliseconds / 1000)).toBe(1000);
  });
});

test.each([
  ['live play', [], 'tick'],
  [
    'a long export, which shows its progress',
    ['--headless', '--ticks=100000000'],
    /Exporting: \d+% \(tick \d+ of \d+\) \[/,
  ],
])('Ctrl+C during %s leaves whole pictures of the last frame', async (_, args, sign) => {
  const [gif, png] = ['a.gif', 'a.png'].map(scratch());
  const walker = new URL('fixtures/run-walker.ts', import.meta.url);
  const pty = new Pty(program(walker, '--gif', gif, '--screenshot', png, ...args));
  await pty.waitFor(sign);
  await pty.waitFor(() => existsSync(gif));
  pty.type('\x03');
  expect(await pty.exited()).toBe(130);
  const { pages = 1 } = await sharp(gif).metadata();
  const shot = await open(png);
  expect(shot.cell(0, 12).join()).toContain('#');
  expect((await open(gif, pages - 1)).data.equals(shot.data)).toBe(true);
});
