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
  warn,
} from '@ttycade/core';
import type { Camera, FollowOptions } from './camera.ts';
import { viewportOf } from './viewport.ts';

const SHAKES_A_SECOND = 30;
/** Keeps an offset of exactly half a pixel from rounding now up, now down. */
const TIE_BREAK = 1e-4;
/** A tick is too small a part of a longer shake to be counted off it. */
const LONGEST_SHAKE = 1e9;
const FARTHEST_SHAKE = 1e9;
const FOLLOW_OPTIONS = ['deadZoneWidth', 'deadZoneHeight', 'smoothing', 'offsetX', 'offsetY'] as const;

const isPlace = ({ x, y }: Vector): boolean => Number.isFinite(x) && Number.isFinite(y);

export class SceneCamera implements Camera {
  x = 0;
  y = 0;
  bounds: Rect | undefined;
  wholeRows = false;
  declare viewport?: Camera['viewport'];
  declare sortByY?: boolean;
  readonly #world: World;
  readonly #view: View;
  #target: Entity = NO_ENTITY;
  #options: FollowOptions = {};
  /** The whole pixels chosen while following, and the exact place that they stand for. */
  #followed: { exact: Vector; whole: Vector } | undefined;
  #shake = { distance: 0, seconds: 0, left: 0, age: 0 };
  #jolt: Vector = { x: 0, y: 0 };
  /** Where it goes back to if its place stops being a number. */
  #lastPlace: Vector = { x: 0, y: 0 };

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
    checkKeys('follow option', options, FOLLOW_OPTIONS);
    this.#recover();
    this.#target = entity;
    this.#options = options;
    this.#followed = undefined;
    if (entity !== NO_ENTITY) this.#chase(this.#world.get(entity, Position), 0, 0, 1);
  }

  shake(distance: number, seconds: number): void {
    if (Number.isFinite(distance) && (seconds >= 0 || seconds < 0)) {
      this.#shake = { distance: clamp(distance, -FARTHEST_SHAKE, FARTHEST_SHAKE), seconds, left: seconds, age: 0 };
    } else {
      warn(`camera.shake() takes a finite distance, then seconds, not ${quote(distance)} and ${quote(seconds)}.`);
    }
  }

  /** Leaves the shake out while `draw` runs. In a covered scene it would stand frozen. */
  withoutShake(draw: () => void): void {
    const jolt = this.#jolt;
    this.#jolt = { x: 0, y: 0 };
    try {
      draw();
    } finally {
      this.#jolt = jolt;
    }
  }

  toScreen({ x, y }: Vector): Vector {
    return vec.subtract({ x, y }, this.#origin());
  }

  toWorld({ x, y }: Vector): Vector {
    return vec.add({ x, y }, this.#origin());
  }

  advance(seconds: number): void {
    this.#recover();
    const smoothing = this.#option('smoothing');
    if (this.#world.has(this.#target, Position)) {
      const share = smoothing > 0 ? 1 - Math.exp(-seconds / smoothing) : 1;
      const [slackX, slackY] = [this.#option('deadZoneWidth') / 2, this.#option('deadZoneHeight') / 2];
      this.#chase(this.#world.get(this.#target, Position), slackX, slackY, share);
    } else this.#moveTo(this.#bounded(this));
    this.#lastPlace = this.#place();
    this.#advanceShake(seconds);
  }

  #moveTo({ x, y }: Vector): void {
    this.x = x;
    this.y = y;
  }

  #place(): Vector {
    const last = this.#lastPlace;
    return { x: Number.isFinite(this.x) ? this.x : last.x, y: Number.isFinite(this.y) ? this.y : last.y };
  }

  /** One NaN would otherwise stay in the camera, and hide the world, for good. */
  #recover(): void {
    const { x, y, bounds } = this;
    // With bounds, an infinite place means their far end.
    if (!isPlace(this)) this.#moveTo(this.#bounded(this));
    if (!isPlace(this)) {
      this.#moveTo(this.#place());
      warn(`camera.x and camera.y must be finite numbers, not ${quote(x)} and ${quote(y)}. Look for a division by 0.`);
    }
    if (bounds && [bounds.x, bounds.y, bounds.width, bounds.height].some((side) => Number.isNaN(Number(side)))) {
      warn('camera.bounds needs a number for each of x, y, width and height, but one is NaN or missing.');
    }
  }

  /** An infinite dead zone or smoothing holds the camera still, but an infinite offset means nothing. */
  #option(name: keyof FollowOptions): number {
    const value = this.#options[name] ?? 0;
    if (name === 'offsetX' || name === 'offsetY' ? Number.isFinite(value) : !Number.isNaN(value)) return value;
    warn(`The ${name} of camera.follow() must be a finite number, not ${quote(value)}.`);
    return 0;
  }

  #chase(target: Vector, slackX: number, slackY: number, share: number): void {
    if (!isPlace(target)) {
      warn(`The camera follows an entity whose Position is ${target.x}, ${target.y}. Look for a division by 0.`);
      return;
    }
    const [offsetX, offsetY] = [this.#option('offsetX'), this.#option('offsetY')];
    const { width, height } = this.#size();
    const centered = { x: target.x + offsetX - width / 2, y: target.y + offsetY - height / 2 };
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
    this.#moveTo(exact);
  }

  #advanceShake(seconds: number): void {
    const shake = this.#shake;
    shake.left = Math.max(0, shake.left - seconds);
    shake.age += seconds;
    this.#jolt = { x: 0, y: 0 };
    if (shake.left === 0) return;
    const isEndless = shake.seconds > LONGEST_SHAKE;
    // Not the game's random source, or adding a shake would change all that comes after it.
    const angle = createRandom(Math.floor((isEndless ? shake.age : shake.left) * SHAKES_A_SECOND)).float(
      0,
      2 * Math.PI,
    );
    const { x, y } = vec.fromAngle(
      angle,
      Math.ceil(isEndless ? shake.distance : (shake.distance * shake.left) / shake.seconds),
    );
    this.#jolt = { x: Math.round(x), y: Math.round(y) };
  }

  /** The world's point at the screen's top left corner, which may be outside the viewport. */
  #origin(): Vector {
    const followed = this.#followed;
    const wanted = this.#bounded(followed && vec.equals(followed.exact, this) ? followed.whole : this);
    const { x, y } = isPlace(wanted) ? wanted : this.#bounded(this.#place());
    const step = this.wholeRows ? this.#view.height / this.#view.rows : 1;
    const top = this.bounds && Number.isFinite(this.bounds.y) ? Math.floor(this.bounds.y) : 0;
    const corner = vec.add({ x: Math.floor(x), y: top + Math.floor((y - top) / step) * step }, this.#jolt);
    return this.viewport === undefined ? corner : vec.subtract(corner, viewportOf(this, this.#view));
  }

  #size(): View {
    return this.viewport === undefined ? this.#view : viewportOf(this, this.#view);
  }

  #bounded({ x, y }: Vector): Vector {
    const { bounds } = this;
    if (!bounds) return { x, y };
    const { width, height } = this.#size();
    return {
      x: keepWithin(x, bounds.x, bounds.width - width),
      y: keepWithin(y, bounds.y, bounds.height - height),
    };
  }
}

/** Bounds that give no place, such as those from -Infinity to Infinity, hold nothing back. */
function keepWithin(value: number, start: number, room: number): number {
  const kept = room < 0 ? start + room / 2 : clamp(value, start, start + room);
  return Number.isFinite(kept) ? kept : value;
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

interface Filming extends Pick<BaseContext, 'time'> {
  readonly players: readonly { readonly camera: Camera }[];
}

function moveCamera({ players, time }: Filming): void {
  for (const { camera } of players) if (camera instanceof SceneCamera) camera.advance(time.delta);
}

export const cameras: PluginOf<Filming, unknown> = {
  name: 'camera',
  systems: [{ name: 'ttycade:moveCamera', run: moveCamera, phase: 'late' }],
};
