import type { BaseContext, PluginOf } from '@ttycade/core';
import { Body } from './bodies/body.ts';
import { moveBodies } from './bodies/move-bodies.ts';
import { move, Velocity } from './motion.ts';
import { controlPlatformers } from './platformer/control.ts';
import { Platformer, PlatformerMemory } from './platformer/platformer.ts';
import type { Physics } from './queries/physics.ts';
import { spaceOf } from './space.ts';

function findContacts({ world }: BaseContext): void {
  spaceOf(world).findContacts();
}

/** Contacts are found late, once children and animations have given colliders their final place and size. */
export const physics: PluginOf<BaseContext & { physics: Physics }, unknown> = {
  name: 'physics',
  enter({ world }) {
    world.onAdd(Body, (_, entity) => world.add(entity, Velocity()));
    world.onAdd(Platformer, (_, entity) => world.add(entity, PlatformerMemory(), Body()));
  },
  systems: [
    { run: controlPlatformers, phase: 'physics' },
    { run: move, phase: 'physics' },
    { run: moveBodies, phase: 'physics' },
    { run: findContacts, phase: 'late' },
  ],
};
