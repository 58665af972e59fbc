import type { Audio } from '@ttycade/audio';
import type { BaseContext, DrawStepOf, PluginOf, Saves, SystemOf } from '@ttycade/core';
import type { FilterControls } from '@ttycade/filters';
import type { Physics } from '@ttycade/physics';
import type { BaseDrawContext, Beneath, Camera } from '@ttycade/render';
import type { Player } from './player.ts';

/**
 * What systems, handlers and a scene's hooks are given.
 *
 * @example
 * function fall({ world, time }: Context): void {
 *   world.each([Velocity], (velocity) => { velocity.y += 200 * time.delta; });
 * }
 */
export interface Context extends BaseContext {
  /** Whose `input`, `view` and `camera` these are: in a handler, `join` or `leave` the one who acted, or else `players[0]`. */
  readonly player: Player;
  /** Everyone in the room, longest seated first. The list is kept up to date, and is never empty. */
  readonly players: readonly Player[];
  readonly filters: FilterControls;
  readonly physics: Physics;
  readonly camera: Camera;
  readonly saves: Saves;
  readonly audio: Audio;
  readonly beneath: Beneath;
}

/** What draw steps are given, once for each player. Frames may be dropped, so a draw step must not change the game. */
export interface DrawContext extends BaseDrawContext {
  /** Whose screen is being drawn. */
  readonly player: Player;
  readonly players: readonly Player[];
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
