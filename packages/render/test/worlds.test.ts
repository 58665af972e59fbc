import fc from 'fast-check';
import {
  art,
  Burst,
  defineComponent,
  Emitter,
  Parallax,
  Position,
  Sprite,
  spawnMap,
  TileLayer,
  tileMap,
  Velocity,
} from 'ttycade';
import { describe, expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

const LEGEND = { r: 0xff0000, g: 0x00ff00, b: 0x0000ff };
const paint = (...rows: string[]) => art(rows, LEGEND);

async function start(width = 6, height = 2) {
  const context = await play({}, { width, height });
  const rows = () => {
    const pixels = context.game.pixels();
    const letter = (x, y) => Object.keys(LEGEND).find((key) => LEGEND[key] === pixels.get(x, y)) ?? '.';
    return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => letter(x, y)).join(''));
  };
  return { ...context, rows };
}

describe('the camera', () => {
  test('neither a followed sprite nor the scenery ever hops back by a pixel', async () => {
    const setting = fc.record({
      speed: fc.integer({ min: 1, max: 200 }),
      smoothing: fc.constantFrom(0, 0.1, 0.37),
      deadZoneWidth: fc.nat(15),
      x: fc.nat(99),
    });
    const property = fc.asyncProperty(setting, fc.constantFrom(1, -1), async ({ speed, x, ...options }, sign) => {
      const { game, world, camera, rows } = await start(201);
      const hero = world.spawn(Position({ x: x / 7 }), Velocity({ x: speed * sign }), Sprite({ image: paint('r') }));
      camera.follow(hero, options);
      camera.bounds = { x: -1e6, y: 0, width: 2e6, height: 2 };
      const [onScreen, scenery] = [[], []];
      for (let tick = 0; tick < 100; tick++, game.tick()) {
        onScreen.push(rows()[0].indexOf('r') * sign);
        scenery.push(camera.toWorld({ x: 0, y: 0 }).x * sign);
      }
      for (const path of [onScreen, scenery]) expect(path).toEqual(path.toSorted((a, b) => a - b));
      expect(Math.abs(onScreen.at(-1))).toBeGreaterThan(0);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('has a dead zone, keeps to its bounds, and centres a small world', async () => {
    const { game, world, camera } = await start(20, 10);
    const hero = world.spawn(Position({ x: 50 }));
    camera.bounds = { x: 0, y: 0, width: 70, height: 4 };
    camera.follow(hero, { deadZoneWidth: 10 });
    const cameraWith = (x: number) => {
      world.get(hero, Position).x = x;
      game.tick();
      return camera.x;
    };
    expect([54, 58, 99, -9].map(cameraWith)).toEqual([40, 43, 50, 0]);
    expect(camera.toScreen({ x: 5, y: 0 })).toEqual({ x: 5, y: 3 });
  });

  test('moves by whole rows on request, and shakes and settles', async () => {
    const { game, camera } = await start();
    const origin = () => camera.toWorld({ x: 0, y: 0 });
    Object.assign(camera, { y: 5, wholeRows: true });
    camera.shake(3, 0.5);
    game.tick();
    expect(origin()).not.toEqual({ x: 0, y: 4 });
    game.wait(0.5);
    expect(origin()).toEqual({ x: 0, y: 4 });
  });

  test('parallax slows, repeats, or fixes to the screen', async () => {
    const { world, camera, rows } = await start();
    world.spawn(Position(), Sprite({ image: paint('rg.') }), Parallax({ x: 0.5, repeatX: true }));
    world.spawn(Position({ y: 1 }), Sprite({ image: paint('b') }), Parallax({ x: 0 }));
    world.spawn(Position({ x: 11, y: 1 }), Sprite({ image: paint('g') }));
    camera.x = 8;
    expect(rows()).toEqual(['g.rg.r', 'b..g..']);
  });

  test("a map's parallax layer lies as drawn when the view is centred on the map's origin", async () => {
    const { world, camera, rows } = await start();
    const map = tileMap(['..........#'], { '#': { image: paint('r') } }, { tileWidth: 1 });
    spawnMap(world, { ...map, parallaxOrigin: { x: 10, y: 1 }, layers: [{ ...map.layers[0], parallaxX: 0.5 }] });
    const seen = [7, 11].map((x) => {
      camera.x = x;
      return rows()[0];
    });
    expect(seen).toEqual(['...r..', '.r....']);
  });
});

describe('tile maps', () => {
  const red = { image: paint('rr', 'rr') };

  test('tiles are drawn behind objects, can change, and leave the map as it was', async () => {
    const { world, rows } = await start();
    const Hero = defineComponent('Hero');
    const map = tileMap(['#@#'], { '#': red, '@': 'hero' }, { tileWidth: 2 });
    spawnMap(world, map, { hero: () => [Hero(), Sprite({ image: paint('ggg') })] });
    expect(rows()).toEqual(['rrgggr', 'rr..rr']);
    world.first([TileLayer])[0].grid.set(0, 0, undefined);
    expect(rows()).toEqual(['..gggr', '....rr']);
    expect(map.layers[0].grid.get(0, 0)).toBe(red);
  });

  test('a large tile shows though its square is out of view, and an animated one plays', async () => {
    const { game, world, camera, rows } = await start();
    const tree = { image: paint('ggggg', 'ggggg') };
    const water = { animation: { frames: [paint('b'), paint('r')], seconds: 1 } };
    spawnMap(world, tileMap(['T..~'], { T: tree, '~': water }, { tileWidth: 2 }));
    camera.x = 3;
    expect(rows()).toEqual(['gg....', 'gg.b..']);
    game.wait(1);
    expect(rows()[1]).toBe('gg.r..');
  });

  test('slips are named', async () => {
    const { world } = await start();
    const map = (rows, legend) => tileMap(rows, legend, { tileWidth: 2 });
    expect(() => tileMap(['#'], { '#': red }, 6 as never)).toThrow('such as { tileWidth: 4 }');
    expect(() => map(['#?'], { '#': red })).toThrow('"?" in row 1, column 2 of the map is not in the legend');
    expect(() => map(['#'], { '#': { collision: 'oneway' } })).toThrow('Did you mean "one-way"?');
    expect(() => spawnMap(world, map(['c'], { c: 'coin' }), { coins: () => [] })).toThrow('Did you mean "coins"?');
  });
});

describe('particles', () => {
  test('a burst flies, changes colour, and is gone', async () => {
    const { game, world, rows } = await start();
    const colors = ['#f00', '#f00', '#00f', '#00f'];
    world.emit(Burst({ x: 0.5, count: 1, angle: 0, spread: 0, variety: 0, speed: 5, seconds: 1, colors }));
    const seen = [1 / 60, 0.8, 0.3].map((seconds) => {
      game.wait(seconds);
      return rows()[0];
    });
    expect(seen).toEqual(['r.....', '....b.', '......']);
  });

  test('an emitter keeps its rate, the same for the same seed', async () => {
    const spray = async () => {
      const { game, world, rows } = await start(200, 100);
      world.spawn(
        Position({ x: 100, y: 50 }),
        Emitter({ rate: 10, speed: 0, width: 190, height: 90, seconds: 99, colors: ['#0f0'] }),
      );
      game.wait(2.05);
      return rows().join('');
    };
    const picture = await spray();
    expect(picture.replaceAll('.', '')).toHaveLength(20);
    expect(await spray()).toBe(picture);
  });
});
