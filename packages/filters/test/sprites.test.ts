import {
  art,
  blink,
  crop,
  defineFilter,
  Filters,
  flash,
  invert,
  outline,
  Position,
  paletteSwap,
  rotate,
  Sprite,
  scale,
  shadow,
  shake,
  shift,
  spriteBounds,
  tint,
} from 'ttycade';
import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';
import { picture, spell } from './picture.ts';

async function start(rows, chain, fields = {}, scene = {}) {
  const context = await play(scene, { width: 5, height: 4 });
  const image = picture(rows);
  const entity = context.world.spawn(
    Position({ x: 2.5, y: 1 }),
    Sprite({ image, ...fields }),
    chain ? Filters(chain) : [],
  );
  const shown = () => spell(context.game.pixels());
  return { ...context, image, entity, shown, color: () => shown()[8] };
}

test.each([
  ['outline', [outline()], {}, '..ww. .wrgw ..ww. .....'],
  ['shadow, which a flip leaves on its side', [shadow('black')], { flipX: true }, '..... ..gr. ...kk .....'],
  ['scale about the anchor', [scale(2)], { anchorX: 0.5, anchorY: 0.5 }, 'rrgg. rrgg. ..... .....'],
  ['shift, then scale', [shift(-1, 0), scale(2)], {}, '..... rrgg. rrgg. .....'],
  ['crop', [crop({ x: 1, y: 0, width: 1, height: 1 })], {}, '..... ...g. ..... .....'],
  ['rotate about the middle', [outline(), rotate(Math.PI)], {}, '..ww. .wgrw ..ww. .....'],
  ['outline, then tint', [outline(), tint('blue', 1)], {}, '..bb. .bbbb ..bb. .....'],
  ['tint, then outline', [tint('blue', 1), outline()], {}, '..ww. .wbbw ..ww. .....'],
  ['no Filters', undefined, { flipX: true, anchorX: 1 }, '..... gr... ..... .....'],
])('drawn in place, and where its bounds say: %s', async (_, chain, fields, expected) => {
  const { shown, world, entity, game } = await start('rg', chain, fields);
  expect(shown()).toBe(expected);
  const bounds = spriteBounds(world, entity);
  expect(spell(game.pixels().crop(bounds))).toBe(spell(bounds.image));
});

test('the opaque box follows the image, the chain and the position', async () => {
  const { world, entity, image, filters } = await start('... .r. ...');
  expect(spriteBounds(world, entity)).toMatchObject({ x: 2, width: 3, opaque: { x: 3, y: 2, width: 1, height: 1 } });
  image.set(2, 1, 'red');
  world.get(entity, Position).y = -4;
  filters.add(entity, outline());
  expect(spriteBounds(world, entity)).toMatchObject({ x: 1, width: 5, opaque: { x: 2, y: -4, width: 4, height: 3 } });
  image.fill('transparent');
  expect(spriteBounds(world, entity).opaque).toMatchObject({ width: 0, height: 0 });
});

test('a source needs no image, and a careless filter harms none', async () => {
  const { game, world } = await play({}, { width: 4, height: 2 });
  const [image, logo] = [picture('r'), picture('gg')];
  const careless = (input) => {
    input.set(0, 0, 'blue');
    return input;
  };
  world.spawn(Position(), Sprite({ image }), Filters([careless]));
  world.spawn(Position({ x: 2 }), Filters([() => logo, careless]));
  expect([game.pixels(), image, logo].map(spell)).toEqual(['b.bg ....', 'r', 'gg']);
});

test('a chain runs again only for a source, setting or moment that it has not met', async () => {
  let runs = 0;
  const counted = defineFilter({
    name: 'counted',
    settings: () => ({ level: 0, mask: picture('r') }),
    moment: (seconds) => Math.floor(seconds),
    apply(image) {
      runs++;
      return image;
    },
  });
  const filter = counted();
  const { game, world, entity, image, shown } = await start('r', [filter]);
  const sprite = world.get(entity, Sprite);
  const changes = [
    [() => {}, 1],
    [() => game.wait(0.5), 0],
    [() => spriteBounds(world, entity), 0],
    [() => image.set(0, 0, 'blue'), 1],
    [() => filter.level++, 1],
    [() => filter.mask.fill('blue'), 1],
    [() => game.wait(0.6), 1],
    [() => Object.assign(sprite, { image: picture('g') }), 1],
    [() => Object.assign(sprite, { image }), 0],
  ];
  const counts = changes.map(([change]) => {
    runs = 0;
    change();
    shown();
    return runs;
  });
  expect(counts).toEqual(changes.map(([, expected]) => expected));
});

test('settings can be set and tweened, and the chain edited', async () => {
  const { game, world, entity, filters, tweens, color } = await start('r', [tint('blue', 0)]);
  expect(color()).toBe('r');
  tweens.to(filters.get(entity, tint), { amount: 1 }, { seconds: 1 });
  game.wait(0.4);
  expect(game.pixels().get(2, 1)).toBe(0x990066);
  game.wait(0.6);
  expect(color()).toBe('b');
  world.get(entity, Filters).chain.push(paletteSwap({ blue: 'lime' }));
  expect(color()).toBe('g');
  filters.get(entity, paletteSwap).swaps = { blue: 'white' };
  expect(color()).toBe('w');
  filters.remove(entity, paletteSwap);
  expect([color(), filters.has(entity, paletteSwap), filters.has(entity, tint)]).toEqual(['b', false, true]);
  world.remove(entity, Filters);
  expect(color()).toBe('r');
  expect(() => filters.get(entity, rotate)).toThrow('has no rotate filter');
});

test('entities from one recipe have chains of their own', async () => {
  const { world, filters } = await play();
  const recipe = Filters([invert()]);
  const [first, second] = [world.spawn(recipe), world.spawn(recipe)];
  filters.add(first, blink());
  expect(world.get(second, Filters).chain).toHaveLength(1);
});

test('a timed filter starts its own clock, then leaves', async () => {
  const { game, world, entity, filters, color } = await start('r');
  game.wait(0.35);
  filters.add(entity, flash('white', 15), 0.1);
  filters.add(world.spawn(), flash(), 0.1);
  world.despawn(world.query([Filters])[1]);
  let seen = '';
  for (let tick = 0; tick < 10; tick++, game.tick()) seen += color();
  expect(seen).toBe('wwrrwwrrrr');
  expect(world.get(entity, Filters).chain).toEqual([]);
});

test('a one-frame filter is seen once, however late the frame, and drawing does not touch the chain', async () => {
  const { game, entity, filters, color } = await start('r');
  for (const ticks of [0, 1, 5]) {
    filters.add(entity, flash(), 'frame');
    game.tick(ticks);
    expect([color(), color(), filters.has(entity, flash)]).toEqual(['w', 'w', ticks === 0]);
    game.tick();
    expect(color()).toBe('r');
  }
  filters.add(entity, flash(), 'frame');
  game.wait(1);
  expect(color()).toBe('r');
});

test('a one-frame filter that is added every tick does not pile up', async () => {
  const highlight = ({ world, filters }) => filters.add(world.query([Sprite])[0], outline(), 'frame');
  const { game, shown } = await start('r', undefined, {}, { systems: [highlight] });
  game.tick(4);
  expect(shown()).toBe('..w.. .wrw. ..w.. .....');
});

test('a shake moves at every jolt, dies down, and is the same however often it is drawn', async () => {
  const run = async (draws) => {
    const { game, world, filters, random } = await play({}, { width: 12, height: 12 });
    const entity = world.spawn(Position({ x: 5, y: 5 }), Sprite({ image: art(['r'], { r: 'red' }) }));
    filters.add(entity, shake(4, 60), 0.5);
    const path = Array.from({ length: 31 }, () => {
      if (draws) game.pixels();
      const at = game.pixels().words.findIndex((word) => word !== 0);
      game.tick();
      return Math.max(Math.abs((at % 12) - 5), Math.abs(Math.floor(at / 12) - 5));
    });
    return { path, next: random.float(0, 1) };
  };
  const { path, next } = await run(true);
  expect(await run(false)).toEqual({ path, next });
  expect(next).toBe((await play()).random.float(0, 1));
  expect([Math.max(...path), Math.min(...path.slice(0, 30)), ...path.slice(-2)]).toEqual([4, 1, 1, 0]);
});
