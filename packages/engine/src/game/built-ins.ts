import { hierarchy } from '@ttycade/core';
import { filters } from '@ttycade/filters';
import { physics } from '@ttycade/physics';
import { animations, cameras, characters, particles, sprites } from '@ttycade/render';
import { panels } from '@ttycade/ui';
import type { Plugin } from './context.ts';

/** The plugins of every scene. Within a phase they run in this order, ahead of the game's own. */
export const BUILT_INS: readonly Plugin[] = [
  hierarchy,
  animations,
  filters,
  physics,
  particles,
  cameras,
  sprites,
  characters,
  panels,
];
