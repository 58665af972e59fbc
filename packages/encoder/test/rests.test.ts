import { Screen } from '@ttycade/encoder';
import { expect, test } from 'vitest';
import { Emulator } from '../../../test/support/emulator.ts';
import { hash, looksOf } from './moving-world.ts';

// A screen this large stops looking for motion while it finds none, and is wider than one byte can count.
const SIZE = { columns: 261, rows: 20 };
const SKY = 0xff302010;

const tiles = (x, y) => 0xff000000 | ((hash(x >> 1, y >> 1, 1) % 4) * 0x3f2f1f);
const stars = (x, y) => (hash(x, y, 2) % 150 === 0 ? 0xffffffff : SKY);
const since = (start, frame) => Math.max(0, frame - start);

/** In each, the motion is judged in the frames that `judged` lists, and must take under `share` of the bytes without shifts. */
const SCENES = {
  'a narrow pane that steps down now and then, under a light that blinks': {
    colorAt: (x, y, frame) =>
      y < 2 || x > 11 ? SKY + (x + y === 0 ? frame : 0) : tiles(x, y + 2 * Math.floor(frame / 5)),
    sprites: 0,
    judged: [10, 15],
    share: 0.5,
  },
  'two rows that scroll up': {
    colorAt: (x, y, frame) => (y < 36 ? SKY : tiles(x, y + 2 * frame)),
    sprites: 0,
    judged: [5, 6, 7, 10],
    share: 0.8,
  },
  'a strip that slides in every other frame, under sprites': {
    colorAt: (x, y, frame) => (y >> 2 === 5 ? tiles(x + (frame >> 1), y) : SKY),
    sprites: 12,
    judged: [6, 10, 12, 14],
    share: 0.5,
  },
  'stars that begin to move behind sprites': {
    colorAt: (x, y, frame) => stars(x + since(12, frame), y),
    sprites: 6,
    judged: [14, 15],
    share: 0.8,
  },
};

test.each(Object.entries(SCENES))('on a large screen, %s', async (_, { colorAt, sprites, judged, share }) => {
  const screens = [true, false].map((shifts) => new Screen({ ...SIZE, shifts }));
  const terminal = new Emulator(SIZE.columns, SIZE.rows);
  const { pixels } = screens[0];
  const sent = [];
  for (let frame = 0; frame <= judged.at(-1); frame++) {
    pixels.words.set(pixels.words.map((_, at) => colorAt(at % pixels.width, Math.floor(at / pixels.width), frame)));
    for (let n = 0; n < sprites; n++) pixels.fillRect(20 * n + 9, (7 * n + frame) % 37, 3, 3, '#ff00ff');
    screens[1].pixels.words.set(pixels.words);
    const [shifted, plain] = screens.map((screen) => screen.flush());
    if (judged.includes(frame)) expect(shifted.length / plain.length, `frame ${frame}`).toBeLessThan(share);
    sent.push(shifted);
  }
  await terminal.write(Buffer.concat(sent));
  const reference = new Emulator(SIZE.columns, SIZE.rows);
  screens[1].invalidate();
  await reference.write(screens[1].flush());
  expect(looksOf(terminal, 'half-block')).toEqual(looksOf(reference, 'half-block'));
});
