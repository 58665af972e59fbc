import { type Component, defineComponent } from './data/definitions.ts';
import type { BaseContext } from './scenes/context.ts';
import type { PluginOf } from './scenes/plugin.ts';
import { type Entity, NO_ENTITY } from './world/entities.ts';
import { Position } from './world/position.ts';
import type { World } from './world/world.ts';

/**
 * Ties an entity to a parent: its `Position` is kept at the parent's plus `x` and `y`, and it dies with the parent.
 *
 * @example
 * world.spawn(ChildOf({ parent: ship, y: 3 }), Sprite({ image: flame }));
 */
export const ChildOf: Component<{ parent: Entity; x: number; y: number }> = defineComponent('ChildOf', {
  parent: NO_ENTITY,
  x: 0,
  y: 0,
});

/** An index, so that despawning a parent need not search all children. It may list some that have moved on. */
const Parent = defineComponent('Parent', { children: new Set<Entity>() });

/**
 * Up to this depth offsets are added from the child upwards. Recordings depend on that order, by its rounding.
 * A deeper child adds its offset to its parent's sum, so that the cost of a chain follows its length.
 */
const SHALLOW = 1001;

type Link = { parent: Entity; x: number; y: number };

/** A child's way up to the ancestor that has no parent. */
interface Path {
  readonly x: number;
  readonly y: number;
  readonly up: Path | undefined;
  readonly root: Entity;
  readonly depth: number;
  readonly sumX: number;
  readonly sumY: number;
}

function adopt(world: World, parent: Entity, child: Entity): void {
  if (!world.has(parent, Parent)) world.add(parent, Parent());
  world.get(parent, Parent).children.add(child);
}

/** `known` holds the paths found so far, and gains those found now. */
function pathOf(world: World, child: Entity, known?: Map<Entity, Path>): Path | undefined {
  const line: Entity[] = [];
  let top = child;
  while (!known?.has(top) && world.has(top, ChildOf)) {
    line.push(top);
    top = world.get(top, ChildOf).parent;
    // In a circle, the walk sooner or later meets the entity that it passed at half the distance.
    if (top === line[line.length >> 1]) {
      throw new Error('An entity is its own ancestor. Check the parents given to ChildOf.');
    }
  }
  let up = known?.get(top);
  for (const entity of line.reverse()) {
    const { x, y } = world.get(entity, ChildOf);
    const depth = (up?.depth ?? 0) + 1;
    up = { x, y, up, root: up?.root ?? top, depth, sumX: (up?.sumX ?? 0) + x, sumY: (up?.sumY ?? 0) + y };
    known?.set(entity, up);
  }
  return up;
}

/** Sums the offsets up to the root, so that the order in which children are placed does not matter. */
function place(world: World, child: Entity, path: Path): void {
  let [x, y] = path.depth > SHALLOW ? [path.sumX, path.sumY] : [0, 0];
  for (let step = path.depth > SHALLOW ? undefined : path; step; step = step.up) {
    x += step.x;
    y += step.y;
  }
  placeBeside(world, child, path.root, x, y);
}

function placeBeside(world: World, child: Entity, ancestor: Entity, x: number, y: number): void {
  if (!world.has(ancestor, Position)) return;
  const origin = world.get(ancestor, Position);
  world.add(child, Position({ x: origin.x + x, y: origin.y + y }));
}

/** Gives the child's depth, or 0 if it has gone the way of its parent. */
function attach(world: World, link: Link, child: Entity, known?: Map<Entity, Path>): number {
  const { parent } = link;
  if (!world.isAlive(parent)) {
    world.despawn(child);
    return 0;
  }
  adopt(world, parent, child);
  // Most parents are roots, and their children need no path.
  if (!world.has(parent, ChildOf) && world.has(child, ChildOf)) {
    placeBeside(world, child, parent, link.x, link.y);
    return 1;
  }
  const path = pathOf(world, child, known);
  if (path) place(world, child, path);
  return path?.depth ?? 0;
}

function followParents({ world }: BaseContext): void {
  if (!world.first([ChildOf])) return;
  const known = new Map<Entity, Path>();
  world.each([ChildOf], (link, child) => {
    // The observers of a despawn may change any path.
    if (attach(world, link, child, known) === 0) known.clear();
  });
}

function attachNewChildren(world: World): void {
  const deepLinks = new WeakSet<object>();
  world.onAdd(ChildOf, (link, child) => {
    const { parent, x, y } = link;
    // Walking a long chain for each new end would be quadratic. An end has no children, so it closes no circle.
    if (!world.has(child, Parent) && world.has(parent, ChildOf) && deepLinks.has(world.get(parent, ChildOf))) {
      deepLinks.add(link);
      adopt(world, parent, child);
      placeBeside(world, child, parent, x, y);
    } else if (attach(world, link, child) > SHALLOW) deepLinks.add(link);
  });
}

export const hierarchy: PluginOf<BaseContext, unknown> = {
  name: 'hierarchy',
  enter({ world }) {
    attachNewChildren(world);
    world.onRemove(ChildOf, ({ parent }, child) => {
      if (world.has(parent, Parent)) world.get(parent, Parent).children.delete(child);
    });
    world.onRemove(Parent, ({ children }, parent) => {
      for (const child of children) {
        if (world.has(child, ChildOf) && world.get(child, ChildOf).parent === parent) world.despawn(child);
      }
    });
  },
  systems: [{ name: 'ttycade:followParents', run: followParents, phase: 'late' }],
};
