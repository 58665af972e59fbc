import { Screen } from '@ttycade/encoder';
import { art, channels, mix } from '@ttycade/graphics';
import { present, Surface } from '@ttycade/render';
import { describe, expect, test } from 'vitest';
import { Emulator } from '../../../test/support/emulator.ts';

const SKY = '#7ac8ee';
const PAINTS = { '#': '#ffffff', o: '#231a2e', g: '#4aa33a' };
const OUTLINED_RING = ['.....', 'ooooo', 'o###o', 'o#o#o', 'o###o', 'ooooo'];

function gameOf(rows, { background = SKY, night = 0, mode = 'half-block', paints = PAINTS } = {}) {
  const tinted = (color) => mix(color, '#0b1040', night);
  const surface = new Surface({ columns: rows[0].length, rows: rows.length / 2, mode });
  surface.clear(tinted(background));
  surface.pixels.blit(art(rows, Object.fromEntries(Object.entries(paints).map(([key, c]) => [key, tinted(c)]))), 0, 0);
  return surface;
}

async function show(game, options) {
  const screen = new Screen({ columns: game.columns, rows: game.rows, ...options });
  const terminal = new Emulator(game.columns, game.rows);
  present(game, screen);
  await terminal.write(screen.flush());
  return terminal;
}

describe('with no colour', () => {
  test.each([0, 0.3, 0.6])('an outline and a dark detail go unlit under a tint of %d', async (night) => {
    const game = gameOf(OUTLINED_RING, { night });
    expect(game.lines()).toEqual(['     ', ' █▀█ ', ' ▀▀▀ ']);
    expect((await show(game, { mode: 'braille', color: 'none' })).lines()).toEqual(['     ', ' ⣿⠛⣿ ', ' ⠛⠛⠛ ']);
  });

  test('a dark shape shows, and so does an outline around the colour of the background', () => {
    expect(gameOf(['oo.', 'ooo']).lines()).toEqual(['██▄']);
    expect(gameOf(OUTLINED_RING, { background: 'white' }).lines()).toEqual(['▄▄▄▄▄', '█ ▄ █', '█▄▄▄█']);
  });

  test('a mid tone beside white stays lit', () => {
    expect(gameOf(['g#', 'g#']).lines()).toEqual(['██']);
  });
});

describe.each([
  ['braille', '⣿', '⠛'],
  ['ascii', '#', '"'],
])('in %s with colour', (mode, full, top) => {
  test('a shape made of blocks is bright dots on a shade of its own colour', async () => {
    const terminal = await show(gameOf(['g#.', 'go.']), { mode });
    expect(terminal.lines()).toEqual([`${full}${top} `]);
    const [dots, behind] = [terminal.cell(0, 0).color, terminal.cell(0, 0).background].map(channels);
    for (const { red, green, blue } of [dots, behind]) expect(green).toBeGreaterThan(2 * Math.max(red, blue));
    expect(dots.green).toBeGreaterThan(3 * behind.green);
    expect(terminal.cell(1, 0).color).toBe('#ffffff');
    expect(channels(terminal.cell(1, 0).background).green).toBeLessThan(64);
    expect(terminal.cell(2, 0).background).toBe(SKY);
  });

  test('a game made for that mode keeps its exact colours', async () => {
    const game = new Surface({ columns: 1, rows: 1, mode });
    game.clear('#000010');
    game.pixels.fill('#4aa33a');
    expect((await show(game, { mode })).cell(0, 0)).toMatchObject({
      text: full,
      color: '#4aa33a',
      background: '#000010',
    });
  });
});

describe('with 16 colours', () => {
  test('a shape keeps apart from the background, and a backdrop of another hue joins it', async () => {
    const terminal = await show(gameOf(['.sb', '.sb'], { paints: { s: '#20a0a0', b: '#5ca6d6' } }), { color: '16' });
    expect([0, 1, 2].map((x) => terminal.cell(x, 0).background)).toEqual([6, 14, 6]);
  });

  test('text keeps apart from what is behind it', async () => {
    const game = gameOf(['.', '.']);
    game.text(0, 0, 'a', { color: '#20a0a0' });
    expect((await show(game, { color: '16' })).cell(0, 0)).toMatchObject({ color: 14, background: 6 });
  });
});

test('a seamless screen repaints the cells beside a block that has gone', () => {
  const screen = new Screen({ columns: 4, rows: 1, seamless: true });
  screen.text(0, 0, 'a');
  screen.text(2, 0, 'bc');
  screen.pixels.set(1, 1, 'red');
  screen.flush();
  screen.pixels.fill('transparent');
  expect(new TextDecoder().decode(screen.flush())).toContain('Ha b\x1b');
});
