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

const MOST_ANCESTORS = 1000;

function adopt(world: World, parent: Entity, child: Entity): void {
  if (!world.has(parent, Parent)) world.add(parent, Parent());
  world.get(parent, Parent).children.add(child);
}

/** Sums the offsets up to the root, so that the order in which children are placed does not matter. */
function place(world: World, child: Entity): void {
  let [x, y, root] = [0, 0, child];
  for (let depth = 0; world.has(root, ChildOf); depth++) {
    if (depth > MOST_ANCESTORS) throw new Error('An entity is its own ancestor. Check the parents given to ChildOf.');
    const link = world.get(root, ChildOf);
    [x, y, root] = [x + link.x, y + link.y, link.parent];
  }
  if (!world.has(root, Position)) return;
  const origin = world.get(root, Position);
  world.add(child, Position({ x: origin.x + x, y: origin.y + y }));
}

function attach(world: World, parent: Entity, child: Entity): void {
  if (!world.isAlive(parent)) {
    world.despawn(child);
    return;
  }
  adopt(world, parent, child);
  place(world, child);
}

function followParents({ world }: BaseContext): void {
  world.each([ChildOf], ({ parent }, child) => attach(world, parent, child));
}

export const hierarchy: PluginOf<BaseContext, unknown> = {
  name: 'hierarchy',
  enter({ world }) {
    world.onAdd(ChildOf, ({ parent }, child) => attach(world, parent, child));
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
