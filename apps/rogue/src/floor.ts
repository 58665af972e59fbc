import {
  type Context,
  grid,
  packEntities,
  type Recipe,
  type Square,
  spawnMap,
  tileMap,
  unpackEntities,
  type World,
} from 'ttycade';
import { COLORS, legendOf } from './look.ts';
import { At, Creature, distance, Hero, heroOf, Item, Run, same, say, tilesOf } from './state.ts';
import { FLOORS, ITEMS, type ItemKind, SIGHT, SPECIES, type Species } from './tables.ts';

const KEPT = [At, Hero, Creature, Item];

function creature(kind: Species): Recipe {
  const { health, attack } = SPECIES[kind];
  return Creature({ kind, health, mostHealth: health, attack, awake: kind === 'hero' });
}

/** Opens the saved floor, or digs a new one if the run has none. */
export function openFloor(context: Context): void {
  const { world, saves, random, camera } = context;
  const run = saves.get(Run);
  if (run.status === 'new') world.spawn(Hero(), creature('hero'), At());
  else {
    unpackEntities(world, run.entities, KEPT);
    random.state = run.luck;
  }
  if (run.map.length === 0) dig(context);
  const map = tileMap(run.map, legendOf(FLOORS[run.depth]));
  spawnMap(world, map);
  camera.bounds = map.bounds;
  tilesOf(world).fog = run.fog;
  lookAround(world);
  storeFloor(context);
}

export function storeFloor({ world, saves, random }: Context): void {
  const entities = packEntities(world, world.query([At]), KEPT);
  Object.assign(saves.get(Run), { entities, fog: tilesOf(world).fog, luck: random.state });
}

export function lookAround(world: World): void {
  const [tiles, { place }] = [tilesOf(world), heroOf(world)];
  tiles.light(grid.sight(tiles, place, SIGHT), (square) => 1.2 - distance(square, place) / SIGHT);
}

function dig(context: Context): void {
  const { world, saves, random } = context;
  const run = saves.get(Run);
  const { name, layout, size, monsters } = FLOORS[run.depth];
  const { lines, floor } = grid[layout](random, size);
  const hero = heroOf(world);
  for (const entity of world.query([At])) if (entity !== hero.entity) world.despawn(entity);

  const start = Object.assign(hero.place, random.pick(floor));
  const { squares } = grid.distances((column, row) => lines[row]?.[column] === '.', [start]);
  const end = squares[squares.length - 1];
  const spots = random.shuffle(floor.filter((square) => distance(square, start) > 5 && !same(square, end)));
  const place = (recipe: Recipe, square: Square | undefined = spots.pop()) => world.spawn(recipe, At(square));
  const monsterOdds = Object.entries(SPECIES).map(([kind, { odds }]) => [kind as Species, odds[run.depth]] as const);
  const itemOdds = Object.entries(ITEMS).map(([kind, { odds }]) => [kind as ItemKind, odds] as const);
  for (let count = 0; count < monsters; count++) place(creature(random.weighted(monsterOdds)));
  for (let count = 0; count < 8; count++) place(Item({ kind: random.weighted(itemOdds) }));
  place(Item({ kind: 'potion' }));
  place(Item({ kind: run.depth % 2 === 0 ? 'sword' : 'armor' }));

  const isLast = run.depth === FLOORS.length - 1;
  if (isLast) place(creature('dragon'), end);
  const rough = grid.noise(random);
  const pick = (mark: string, square: Square): string => {
    if (!isLast && same(square, end)) return '>';
    const isRough = rough(square.column / 4, square.row / 4) > 0.3;
    return mark === '#' ? random.pick(['#', '#', '%']) : isRough ? ',' : '.';
  };
  const map = lines.map((line, row) => [...line].map((mark, column) => pick(mark, { column, row })).join(''));
  Object.assign(run, { status: 'going', map, fog: '' });
  const goal = isLast ? 'The dragon is near.' : 'Find the stairs (>).';
  say(context, { text: `${name}. `, color: COLORS.gold, bold: true }, goal);
}
