export { Body } from './bodies/body.ts';
export { Collider, Solid } from './colliders/collider.ts';
export { Velocity } from './motion.ts';
export { Platformer } from './platformer/platformer.ts';
export { physics } from './plugin.ts';
export { createPhysics, type Physics } from './queries/physics.ts';
export { placedColliders } from './space.ts';
