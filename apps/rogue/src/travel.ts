import { type Context, defineResource, type Entity, grid, type Script, type Square, type World } from 'ttycade';
import { stepTo } from './hero.ts';
import { COLORS } from './look.ts';
import { At, around, foesOf, heroOf, Item, lightAt, Run, same, say, tileAt, tilesOf } from './state.ts';

const Journey = defineResource<{ script: Script | null }>('Journey', { script: null });

export function stopWalking(world: World): void {
  world.resource(Journey).script?.stop();
}

/** The way over known ground to the nearest square that passes a test. */
function wayTo(world: World, isGoal: (square: Square) => boolean): Square[] | undefined {
  const [tiles, { place }] = [tilesOf(world), heroOf(world)];
  const isKnown = (column: number, row: number): boolean =>
    tiles.lightAt(column, row) !== 'unseen' && tiles.get(column, row)?.class !== 'wall';
  const goal = grid.distances(isKnown, [place]).squares.find(isGoal);
  return goal && grid.path(isKnown, place, goal);
}

const wayToStairs = (world: World) => wayTo(world, (square) => tileAt(world, square) === 'stairs');

/** Takes one step, and more for as long as no monster is in sight. */
function walk(context: Context, findWay: () => Square[] | undefined): void {
  const { world, scripts, saves } = context;
  world.resource(Journey).script = scripts.run(function* journey() {
    for (let step = findWay()?.[0]; step; step = findWay()?.[0]) {
      stepTo(context, step);
      if (foesOf(world).length > 0 || saves.get(Run).status !== 'going') return;
      yield 0.03;
    }
  });
}

export function walkTo(context: Context, goal: Square): void {
  walk(context, () => wayTo(context.world, (square) => same(square, goal)));
}

export function walkToStairs(context: Context): void {
  if (wayToStairs(context.world)) walk(context, () => wayToStairs(context.world));
  else say(context, { text: 'You have found no stairs here. X explores.', color: COLORS.hint });
}

/** Goes for the nearest monster in sight, or else for what is lying about or unseen, and last for the stairs. */
export function explore(context: Context): void {
  const { world } = context;
  const wayToAny = (entities: readonly Entity[]) => {
    const places = entities.map((entity) => world.get(entity, At)).filter((at) => lightAt(world, at) !== 'unseen');
    return places.length > 0 ? wayTo(world, (square) => places.some((at) => same(at, square))) : undefined;
  };
  const isEdge = (square: Square): boolean => around(square).some((next) => lightAt(world, next) === 'unseen');
  const findWay = () =>
    wayToAny(foesOf(world)) ?? wayToAny(world.query([Item])) ?? wayTo(world, isEdge) ?? wayToStairs(world);
  if (findWay()?.length) walk(context, findWay);
  else say(context, { text: 'There is nothing left to explore here.', color: COLORS.hint });
}
