import * as tty from 'ttycade';
import { Bitmap, defineGame, defineScene, type Filter, Filters, hsl, Position, Sprite, shape } from 'ttycade';
import { MUSHROOM } from '../art.ts';
import { sampleModule, sampleScene } from '../samples.ts';
import { type Captioned, sheet } from '../sheet.ts';
import { type Pictures, play, playScene, sceneShot } from '../shots.ts';

const RAINBOW = new Bitmap(32, 16).map((_, x, y) => hsl(y * 20, 0.7, x / 31));

/** A sprite in the middle of a small screen, or `above` the middle. */
function staged(
  chain: Filter[],
  { image = MUSHROOM, width = 18, height = 16, above = 0 } = {},
): ReturnType<typeof play> {
  const position = Position({ x: width / 2, y: height / 2 - above });
  const scene = defineScene({
    background: '#46587a',
    enter: ({ world }) => world.spawn(position, Sprite({ image, anchorX: 0.5, anchorY: 0.5 }), Filters(chain)),
  });
  return playScene(scene, width, height);
}

function gallery(
  filters: Record<string, Filter>,
  perRow: number,
  stage?: Parameters<typeof staged>[1],
): Pictures[string] {
  return async () => {
    const items: Captioned[] = [['no filter', (await staged([], stage))[1]()]];
    for (const [caption, filter] of Object.entries(filters))
      items.push([caption, (await staged([filter], stage))[1]()]);
    return sheet(items, perRow);
  };
}

/** Five frames, `ticks` apart. */
function strip(name: string, [game, shoot]: Awaited<ReturnType<typeof play>>, ticks: number): Captioned[] {
  return Array.from({ length: 5 }, (_, frame) => {
    if (frame > 0) game.tick(ticks);
    return [`${name} ${((frame * ticks) / 60).toFixed(1)} s`, shoot()];
  });
}

async function transitionStrip(name: keyof typeof tty.transitions): Promise<Captioned[]> {
  const night = defineScene({
    background: 'midnightblue',
    on: { enter: ({ scenes }) => scenes.switch('day') },
    draw: ({ screen }) => screen.pixels.draw(shape.circle({ x: 12, y: 5 }, 3).filled(), 'khaki'),
  });
  const day = defineScene({
    background: 'skyblue',
    transition: tty.transitions[name](0.8),
    draw: ({ screen }) => screen.pixels.blit(MUSHROOM, 3, 4),
  });
  const playing = await play(defineGame({ name: 'dawn', width: 18, height: 14, scenes: { night, day } }));
  playing[1]();
  playing[0].press('enter');
  return strip(name, playing, 12);
}

export const filters: Pictures = {
  'filters-chain': async () => sceneShot(await sampleScene('filters', 'hearts'), 50, 20),
  'filters-light': async () => sceneShot(await sampleScene('filters', 'cellar'), 60, 30),
  'filters-colors': gallery(
    {
      'invert()': tty.invert(),
      'grayscale()': tty.grayscale(),
      'darken()': tty.darken(),
      'lighten()': tty.lighten(),
      "tint('blue')": tty.tint('blue'),
      'fade()': tty.fade(),
      paletteSwap: tty.paletteSwap({ red: 'green', firebrick: 'darkgreen' }),
      'threshold()': tty.threshold(),
      light: tty.light([{ x: 3, y: 2, radius: 9 }]),
    },
    5,
  ),
  'filters-dither': gallery(
    {
      'dither()': tty.dither(),
      "dither('atkinson')": tty.dither('atkinson'),
      "dither('ordered')": tty.dither('ordered'),
      'with levels: 4': tty.dither('ordered', { levels: 4 }),
      'with color: true': tty.dither('ordered', { color: true }),
    },
    3,
    { image: RAINBOW, width: 32 },
  ),
  'filters-masks': gallery({ 'dissolve()': tty.dissolve(), 'wipe()': tty.wipe(), 'iris()': tty.iris() }, 4),
  'filters-edges': gallery(
    {
      'outline()': tty.outline(),
      'border()': tty.border(),
      'shadow()': tty.shadow(),
      'reflection()': tty.reflection(),
    },
    5,
    { height: 24, above: 5 },
  ),
  'filters-geometry': gallery(
    {
      'flip()': tty.flip(),
      "flip('vertical')": tty.flip('vertical'),
      'transpose()': tty.transpose(),
      'rotate(0.6)': tty.rotate(0.6),
      'scale(1.5)': tty.scale(1.5),
      'scale, smooth': tty.scale(1.5, 1.5, { smooth: true }),
      crop: tty.crop({ x: 0, y: 0, width: 8, height: 6 }),
      'shift(3, 2)': tty.shift(3, 2),
      'shift, wrap': tty.shift(3, 2, { wrap: true }),
    },
    5,
    { width: 20, height: 18 },
  ),
  'filters-motion': async () => {
    const items: Captioned[] = [];
    const moving = { flash: tty.flash(), blink: tty.blink(), wave: tty.wave(), shake: tty.shake() };
    for (const [name, filter] of Object.entries(moving)) {
      items.push(...strip(name, await staged([filter]), 6));
    }
    return sheet(items, 5);
  },
  'filters-own': async () => {
    const { ramp, stripes } = await sampleModule<{ ramp: Filter; stripes: () => Filter }>('filters', 'const stripes');
    const stage = { width: 20, height: 10 };
    const frames = strip('stripes', await staged([ramp, stripes()], stage), 8).slice(0, 3);
    const [, shoot] = await staged([ramp], stage);
    return sheet([['ramp', shoot()], ...frames.map(([, shot], frame): Captioned => [`stripes, frame ${frame}`, shot])]);
  },
  transitions: async () => {
    const strips = await Promise.all((['fade', 'dissolve', 'wipe', 'iris'] as const).map(transitionStrip));
    return sheet(strips.flat(), 5);
  },
};
