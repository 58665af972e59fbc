import {
  type BaseContext,
  checkKeys,
  clamp,
  createRandom,
  type Entity,
  NO_ENTITY,
  type PluginOf,
  Position,
  quote,
  type Rect,
  type Vector,
  type View,
  vec,
  type World,
} from '@ttycade/core';
import type { Camera, FollowOptions } from './camera.ts';

const SHAKES_A_SECOND = 30;
/** Keeps an offset of exactly half a pixel from rounding now up, now down. */
const TIE_BREAK = 1e-4;

export class SceneCamera implements Camera {
  x = 0;
  y = 0;
  bounds: Rect | undefined;
  wholeRows = false;
  readonly #world: World;
  readonly #view: View;
  #target: Entity = NO_ENTITY;
  #options: FollowOptions = {};
  /** The whole pixels chosen while following, and the exact place that they stand for. */
  #followed: { exact: Vector; whole: Vector } | undefined;
  #shake = { distance: 0, seconds: 0, left: 0 };
  #jolt: Vector = { x: 0, y: 0 };

  constructor({ world, view }: BaseContext) {
    this.#world = world;
    this.#view = view;
  }

  follow(entity: Entity, options: FollowOptions = {}): void {
    if (typeof entity !== 'number') {
      throw new Error(
        `camera.follow() takes an entity, as from world.spawn(), or NO_ENTITY to stop, not ${quote(entity)}.`,
      );
    }
    checkKeys('follow option', options, ['deadZoneWidth', 'deadZoneHeight', 'smoothing', 'offsetX', 'offsetY']);
    this.#target = entity;
    this.#options = options;
    this.#followed = undefined;
    if (entity !== NO_ENTITY) this.#chase(this.#world.get(entity, Position), 0, 0, 1);
  }

  shake(distance: number, seconds: number): void {
    this.#shake = { distance, seconds, left: seconds };
  }

  toScreen({ x, y }: Vector): Vector {
    return vec.subtract({ x, y }, this.#origin());
  }

  toWorld({ x, y }: Vector): Vector {
    return vec.add({ x, y }, this.#origin());
  }

  advance(seconds: number): void {
    const { deadZoneWidth = 0, deadZoneHeight = 0, smoothing = 0 } = this.#options;
    if (this.#world.has(this.#target, Position)) {
      const share = smoothing > 0 ? 1 - Math.exp(-seconds / smoothing) : 1;
      this.#chase(this.#world.get(this.#target, Position), deadZoneWidth / 2, deadZoneHeight / 2, share);
    } else Object.assign(this, this.#bounded(this));
    this.#advanceShake(seconds);
  }

  #chase(target: Vector, slackX: number, slackY: number, share: number): void {
    const { offsetX = 0, offsetY = 0 } = this.#options;
    const centered = { x: target.x + offsetX - this.#view.width / 2, y: target.y + offsetY - this.#view.height / 2 };
    const goal = this.#bounded({
      x: clamp(this.x, centered.x - slackX, centered.x + slackX),
      y: clamp(this.y, centered.y - slackY, centered.y + slackY),
    });
    const exact = this.#bounded(share === 1 ? goal : vec.lerp(this, goal, share));
    const last = this.#followed && vec.equals(this.#followed.exact, this) ? this.#followed : undefined;
    const whole = {
      x: steadyPixel(exact.x, target.x, last?.exact.x, last?.whole.x),
      y: steadyPixel(exact.y, target.y, last?.exact.y, last?.whole.y),
    };
    this.#followed = { exact, whole };
    Object.assign(this, exact);
  }

  #advanceShake(seconds: number): void {
    const shake = this.#shake;
    shake.left = Math.max(0, shake.left - seconds);
    this.#jolt = { x: 0, y: 0 };
    if (shake.left === 0) return;
    // Not the game's random source, or adding a shake would change all that comes after it.
    const angle = createRandom(Math.floor(shake.left * SHAKES_A_SECOND)).float(0, 2 * Math.PI);
    const { x, y } = vec.fromAngle(angle, Math.ceil((shake.distance * shake.left) / shake.seconds));
    this.#jolt = { x: Math.round(x), y: Math.round(y) };
  }

  #origin(): Vector {
    const followed = this.#followed;
    const { x, y } = this.#bounded(followed && vec.equals(followed.exact, this) ? followed.whole : this);
    const step = this.wholeRows ? this.#view.height / this.#view.rows : 1;
    const top = this.bounds && Number.isFinite(this.bounds.y) ? Math.floor(this.bounds.y) : 0;
    return vec.add({ x: Math.floor(x), y: top + Math.floor((y - top) / step) * step }, this.#jolt);
  }

  #bounded({ x, y }: Vector): Vector {
    const { bounds } = this;
    if (!bounds) return { x, y };
    return {
      x: keepWithin(x, bounds.x, bounds.width - this.#view.width),
      y: keepWithin(y, bounds.y, bounds.height - this.#view.height),
    };
  }
}

function keepWithin(value: number, start: number, room: number): number {
  return room < 0 ? start + room / 2 : clamp(value, start, start + room);
}

/**
 * Rounding the camera and its target apart would make the target hop by a pixel, so the gap between them is rounded
 * instead. That alone would make the scenery hop, so the result only ever moves the way that the camera does.
 */
function steadyPixel(exact: number, target: number, lastExact = exact, lastWhole?: number): number {
  const whole = Math.floor(target) - Math.floor(target - exact + TIE_BREAK);
  if (lastWhole === undefined) return whole;
  if (exact === lastExact) return lastWhole;
  return exact > lastExact ? Math.max(whole, lastWhole) : Math.min(whole, lastWhole);
}

function moveCamera({ camera, time }: BaseContext & { camera: Camera }): void {
  if (camera instanceof SceneCamera) camera.advance(time.delta);
}

export const cameras: PluginOf<BaseContext & { camera: Camera }, unknown> = {
  name: 'camera',
  systems: [{ name: 'ttycade:moveCamera', run: moveCamera, phase: 'late' }],
};
