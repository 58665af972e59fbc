import type { BaseContext, Saves } from '@ttycade/core';
import type { Camera } from '../camera/camera.ts';
import type { Surface } from '../surface/surface.ts';
import type { Beneath } from './beneath.ts';

/** What draw steps are given. Frames may be dropped, so it holds nothing meant for changing the game. */
export interface BaseDrawContext extends Pick<BaseContext, 'world' | 'player' | 'input' | 'time' | 'view'> {
  readonly camera: Camera;
  readonly saves: Saves;
  readonly beneath: Beneath;
  readonly screen: Surface;
  /** Whether another scene has been pushed over this one. */
  readonly covered: boolean;
  /** The frames drawn in the last second of game time, this one included. */
  readonly fps: number;
}
