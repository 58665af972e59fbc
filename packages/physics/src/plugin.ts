import type { BaseContext, PluginOf } from '@ttycade/core';
import { Body } from './bodies/body.ts';
import { move, Velocity } from './motion.ts';
import { moveBodies } from './move-bodies.ts';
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
    { name: 'ttycade:controlPlatformers', run: controlPlatformers, phase: 'physics' },
    { name: 'ttycade:move', run: move, phase: 'physics' },
    { name: 'ttycade:moveBodies', run: moveBodies, phase: 'physics' },
    { name: 'ttycade:findContacts', run: findContacts, phase: 'late' },
  ],
};
