import { type Component, defineComponent } from '../data/definitions.ts';
import type { Vector } from '../math/vec.ts';

/** Where an entity is in the world, in pixels from the top left. */
export const Position: Component<Vector> = defineComponent('Position', { x: 0, y: 0 });
