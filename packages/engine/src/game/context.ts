import type { Audio } from '@ttycade/audio';
import type { BaseContext, DrawStepOf, PluginOf, Saves, SystemOf } from '@ttycade/core';
import type { FilterControls } from '@ttycade/filters';
import type { Physics } from '@ttycade/physics';
import type { Beneath, Camera, DrawContext } from '@ttycade/render';

/**
 * What systems, handlers and a scene's hooks are given.
 *
 * @example
 * function fall({ world, time }: Context): void {
 *   world.each([Velocity], (velocity) => { velocity.y += 200 * time.delta; });
 * }
 */
export interface Context extends BaseContext {
  readonly filters: FilterControls;
  readonly physics: Physics;
  readonly camera: Camera;
  readonly saves: Saves;
  readonly audio: Audio;
  readonly beneath: Beneath;
}

/**
 * A function that runs every tick, alone or with its place and conditions.
 *
 * @example
 * const systems: System[] = [steer, { run: spawnRock, every: 2 }, { run: wrap, phase: 'physics', after: ['move'] }];
 */
export type System = SystemOf<Context>;

/** A function that runs every frame, alone or with its place and condition. */
export type DrawStep = DrawStepOf<DrawContext>;

/**
 * Behaviour to share between scenes or games. The engine's own features are plugins too.
 *
 * @example
 * const quitOnQ: Plugin = { name: 'quitOnQ', on: { q: ({ scenes }) => scenes.quit() } };
 */
export type Plugin = PluginOf<Context, DrawContext>;
