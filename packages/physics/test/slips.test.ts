import { art, Body, Collider, Platformer, Position, Solid, Sprite, TileLayer, Velocity } from 'ttycade';
import { expect, onTestFinished, test, vi } from 'vitest';
import { EXTREMES, faultsAtExtremes } from '../../../test/support/extremes.ts';
import { play } from '../../../test/support/play.ts';
import { layOut, TILES } from './level.ts';

const box = (x: number, y: number, fields = {}) => [Position({ x, y }), Collider({ width: 4, height: 4, ...fields })];

async function tickWith(...entities) {
  const { game, world } = await play();
  for (const parts of entities) world.spawn(parts);
  game.tick();
}

test.each([
  [/Velocity is NaN/, Velocity, { x: Number.NaN }],
  [/Velocity is 0, Infinity/, Velocity, { y: Infinity }],
  [/gravity is NaN/, Body, { gravity: Number.NaN }],
  [/bounce is NaN/, Body, { bounce: Number.NaN }],
  [/size NaN by 4/, Collider, { width: Number.NaN }],
  [/radius -1/, Collider, { radius: -1 }],
  [/coyoteSeconds is NaN/, Platformer, { coyoteSeconds: Number.NaN }],
])('a bad number is named: %s', async (message, component, fields) => {
  const { game, world } = await play();
  const entity = world.spawn(box(0, 0), component === Collider ? [] : component());
  Object.assign(world.get(entity, component), fields);
  expect(() => game.tick()).toThrow(message);
});

test.each(['enemies', 'Enemy', 'enmey', 'enemey', 'enmy', 'enimy'])('the layer %s is reported as misspelt', (name) =>
  expect(tickWith(box(0, 0, { layer: 'enemy' }), box(9, 0, { mask: [name] }))).rejects.toThrow(
    new RegExp(`${name}.*enemy`),
  ),
);

test.each([
  ['ball', 'wall'],
  ['team1', 'team2'],
  ['bullet', 'bulletB'],
  ['grass', 'glass'],
  ['bot', 'bolt'],
  ['bat', 'boat'],
])('beside %s, the empty layer %s is no mistake', (layer, name) =>
  expect(tickWith(box(0, 0, { layer, mask: [name] }))).resolves.toBeUndefined(),
);

test('a collider, image or tile that is changed in place counts from the next tick', async () => {
  const { game, world, physics } = await play();
  const image = art(['#.......'], { '#': 'red' });
  const mask = ['other'];
  const [drawn, sized] = [world.spawn(Position(), Sprite({ image }), Collider()), world.spawn(box(6, 0, { mask }))];
  const { grid } = world.get(layOut(world, ['.', '.', '.', '.']), TileLayer);
  const faller = world.spawn(box(0, 5), Body({ gravity: 99 }));
  game.tick();
  image.set(7, 0, 'red');
  world.get(sized, Collider).mask = ['default'];
  const tile = { ...TILES.H };
  grid.set(0, 3, tile);
  game.wait(1);
  expect([[...physics.touching(drawn)], world.get(faller, Position).y]).toEqual([[[drawn, sized]], 8]);
  world.get(sized, Collider).x = 9;
  tile.collision = undefined;
  game.tick();
  expect([[...physics.touching(drawn)], world.get(faller, Body).onGround]).toEqual([[], false]);
});

test('a question just after the bodies move finds colliders that are new', async () => {
  let found: number[] = [];
  const run = ({ physics }) => (found = physics.at({ x: 501, y: 1 }));
  const { game, world } = await play({ systems: [{ name: 'ask', phase: 'physics', run }] });
  for (let at = 0; at < 9; at++) world.spawn(box(at * 9, 0), Body());
  game.tick();
  const newcomer = world.spawn(box(500, 0));
  game.tick();
  expect(found).toEqual([newcomer]);
});

const PLATFORMER = [
  'speed',
  'accelerationSeconds',
  'jumpHeight',
  'jumpSeconds',
  'coyoteSeconds',
  'bufferSeconds',
  'climbSpeed',
];

test.each([
  ['Position', Position, ['x', 'y']],
  ['Velocity', Velocity, ['x', 'y']],
  ['Collider', Collider, ['x', 'y', 'width', 'height', 'radius']],
  ['Body', Body, ['gravity', 'maxFallSpeed', 'drag', 'bounce']],
  ['Platformer', Platformer, PLATFORMER],
])(
  'every number of a %s works or is refused',
  async (_, component, fields) => {
    const image = art(['##', '##'], { '#': 'red' });
    for (const field of fields) {
      const games = await Promise.all(EXTREMES.map(() => play()));
      const faults = faultsAtExtremes((value) => {
        const { game, world } = games.pop();
        layOut(world, ['#..H#', '#./H#', '#####']);
        const kinds = [[Body({ gravity: 99 })], [Body({ gravity: 99 }), Solid()], [Solid()], [Platformer()], []];
        const entities = kinds.map((kind, at) =>
          world.spawn(box(at * 3, 2, { pixelExact: at > 2 }), Sprite({ image }), Velocity({ x: 9 }), kind),
        );
        game.tick();
        for (const entity of entities) if (world.has(entity, component)) world.get(entity, component)[field] = value;
        game.tick(3);
      });
      expect(faults, field).toEqual([]);
    }
  },
  60_000,
);

test('every number of a question works or is refused', async () => {
  const { world, physics } = await play();
  const printed = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());
  layOut(world, ['#/', '##']);
  world.spawn(box(0, 0, { pixelExact: true, radius: 1e9 }));
  const unit = { x: 1, y: 1, width: 1, height: 1 };
  for (const field of Object.keys(unit)) {
    const ask = (value: number) => {
      const area = { ...unit, [field]: value };
      return [
        physics.at(area),
        physics.within(area),
        physics.tiles(area),
        physics.ray(unit, area),
        physics.ray(area, unit),
      ];
    };
    expect(faultsAtExtremes(ask), field).toEqual([]);
  }
  expect(printed).toHaveBeenCalledWith(expect.stringContaining('physics.ray() was given'));
});
