import {
  type Component,
  defineComponent,
  type Entity,
  lerp,
  type Rect,
  type Vector,
  type View,
  warn,
} from '@ttycade/core';
import type { CellRect } from '@ttycade/graphics';

export interface FollowOptions {
  /** The size of a box, in pixels, within which the entity moves without moving the camera. */
  readonly deadZoneWidth?: number;
  readonly deadZoneHeight?: number;
  /** Seconds to make up about two thirds of the distance. 0, the default, keeps up exactly. */
  readonly smoothing?: number;
  /** From the entity's position to the point that is kept in the middle. */
  readonly offsetX?: number;
  readonly offsetY?: number;
}

/**
 * Which part of the world a scene shows. It moves sprites, tile layers and particles, not what draw steps paint.
 *
 * @example
 * camera.bounds = level.bounds;
 * camera.follow(player, { deadZoneWidth: 10, smoothing: 0.1 });
 */
export interface Camera {
  /** The world's point at the top left corner of the viewport, or else of the screen. */
  x: number;
  y: number;
  /** The view is kept inside this, or centred on it if the view is larger. */
  bounds: Rect | undefined;
  /** Moves up and down by whole cells only. That is far cheaper to send, and coarser to watch. */
  wholeRows: boolean;
  /**
   * The cells of the screen that show the world: all, unless given. As a function, it follows the screen's size.
   * @example camera.viewport = ({ columns, rows }) => ({ column: 0, row: 0, columns: columns - 20, rows });
   */
  viewport?: CellRect | ((view: View) => CellRect) | undefined;
  /** Among sprites and particles of one `z`, draws those whose `Position` is lower down in front. */
  sortByY?: boolean;
  /** Jumps to an entity and keeps it in view until it is gone. `NO_ENTITY` stops following. */
  follow(entity: Entity, options?: FollowOptions): void;
  /** Shakes the view by up to `distance` pixels, dying away over `seconds`. `Infinity` goes on until the next call. */
  shake(distance: number, seconds: number): void;
  toScreen(point: Vector): Vector;
  toWorld(point: Vector): Vector;
}

export interface ParallaxFields {
  /** How far it moves for each pixel of the camera's: 1 with the world, 0.5 far away, 0 fixed to the screen. */
  x: number;
  y: number;
  /** It lies at its `Position` when this point is in the middle of the view; with none, when the camera is at 0, 0. */
  origin: Vector | undefined;
  /** Repeats a sprite without end. */
  repeatX: boolean;
  repeatY: boolean;
}

/**
 * Changes how the camera moves a sprite or a tile layer.
 *
 * @example
 * world.spawn(Position({ y: 20 }), Sprite({ image: hills, z: -1 }), Parallax({ x: 0.3, repeatX: true }));
 */
export const Parallax: Component<ParallaxFields> = defineComponent<ParallaxFields>(
  'Parallax',
  {
    x: 1,
    y: 1,
    origin: undefined,
    repeatX: false,
    repeatY: false,
  },
  { looks: true },
);

/** The whole pixel at the top left of a screen, for things that move by `parallax`. */
export function originOf(
  camera: Pick<Camera, 'toWorld'>,
  screen: { width: number; height: number },
  parallax?: ParallaxFields,
): Vector {
  const { x, y } = camera.toWorld({ x: 0, y: 0 });
  if (!parallax) return { x, y };
  const { origin } = parallax;
  const rest = origin ? { x: origin.x - screen.width / 2, y: origin.y - screen.height / 2 } : { x: 0, y: 0 };
  if (Number.isFinite(parallax.x) && Number.isFinite(parallax.y) && Number.isFinite(rest.x + rest.y)) {
    return { x: Math.floor(lerp(rest.x, x, parallax.x)), y: Math.floor(lerp(rest.y, y, parallax.y)) };
  }
  warn("A Parallax's x, y and origin must be finite numbers. Look for a division by 0.");
  return { x, y };
}
