import {
  type Context,
  defineComponent,
  defineResource,
  defineSave,
  type Entity,
  grid,
  not,
  type PackedEntity,
  type Square,
  type Text,
  TileLayer,
  type World,
} from 'ttycade';
import { BLAST, type ItemKind, type Species, type Usable } from './tables.ts';

export const At = defineComponent('At', { column: 0, row: 0 });
export const Hero = defineComponent('Hero');
export const Item = defineComponent('Item', { kind: 'gold' as ItemKind });
export const Creature = defineComponent('Creature', {
  kind: 'rat' as Species,
  health: 1,
  mostHealth: 1,
  attack: 1,
  armor: 0,
  awake: false,
  /** Turns that it will miss. */
  stunned: 0,
  /** The squares that it will hit on its next turn. */
  marks: [] as Square[],
});

/** The whole run is a save, so the player may leave after any turn. */
export const Run = defineSave('run', {
  status: 'new' as 'new' | 'going' | 'won' | 'dead',
  killer: '',
  depth: 0,
  turns: 0,
  level: 1,
  experience: 0,
  gold: 0,
  pack: { potion: 1, knife: 3, fire: 0, frost: 0, blink: 0 },
  messages: [] as Text[],
  map: [] as string[],
  fog: '',
  entities: [] as PackedEntity[],
  luck: [] as number[],
});
export const Best = defineSave('best', { score: 0 });

/** What the pack and the aim hand back to the dungeon. */
export const Order = defineResource<{ item: Usable | null; target: Square | null }>('Order', {
  item: null,
  target: null,
});

export const STEPS = {
  up: { column: 0, row: -1 },
  down: { column: 0, row: 1 },
  left: { column: -1, row: 0 },
  right: { column: 1, row: 0 },
};

export const plus = (a: Square, b: Square): Square => ({ column: a.column + b.column, row: a.row + b.row });
export const distance = (a: Square, b: Square): number => Math.hypot(a.column - b.column, a.row - b.row);
export const same = (a: Square, b: Square): boolean => distance(a, b) === 0;
export const around = (square: Square): Square[] => Object.values(STEPS).map((step) => plus(square, step));

export const tilesOf = (world: World) => world.get(world.query([TileLayer])[0], TileLayer).grid;
export const lightAt = (world: World, { column, row }: Square) => tilesOf(world).lightAt(column, row);
export const tileAt = (world: World, { column, row }: Square) => tilesOf(world).get(column, row)?.class ?? 'wall';

export function heroOf(world: World) {
  const [entity] = world.query([Hero]);
  return { entity, place: world.get(entity, At), stats: world.get(entity, Creature) };
}

export const creatureAt = (world: World, square: Square): Entity | undefined =>
  world.query([Creature]).find((entity) => same(world.get(entity, At), square));

export const isFree = (world: World, square: Square): boolean =>
  tileAt(world, square) !== 'wall' && creatureAt(world, square) === undefined;

/** The monsters in sight, nearest first. */
export function foesOf(world: World): Entity[] {
  const far = (entity: Entity): number => distance(world.get(entity, At), heroOf(world).place);
  const foes = world.query([Creature, not(Hero)]).filter((entity) => lightAt(world, world.get(entity, At)) === 'lit');
  return foes.sort((a, b) => far(a) - far(b));
}

export function canAim(world: World, item: Usable, target: Square): boolean {
  if (lightAt(world, target) !== 'lit' || same(target, heroOf(world).place)) return false;
  if (item === 'knife') return creatureAt(world, target) !== undefined;
  return item === 'blink' ? isFree(world, target) : tileAt(world, target) !== 'wall';
}

export const blastAt = (world: World, target: Square): Square[] =>
  grid.sight(tilesOf(world), target, BLAST).filter((square) => tileAt(world, square) !== 'wall');

export function say({ saves }: Context, ...words: Text[]): void {
  const { messages } = saves.get(Run);
  if (messages.push(words) > 100) messages.shift();
}
