import type { ActionMap, Binding } from './bindings.ts';
import { isButton } from './chord.ts';
import { type Devices, EARLIER, isPastTap, type Stroke } from './devices.ts';

type Matcher = (stroke: Stroke, action: string) => boolean;

interface Hold {
  readonly stroke: Stroke;
  /** The key that has silenced it. The hold lasts while that key is down. */
  readonly behind?: string;
}

/** What a tick's events have made of the holds. */
interface Outcome {
  readonly holds: Map<string, Hold>;
  /** A hold counts for the tick in which it began, even if it ended there too. */
  readonly begun: Map<string, Hold>;
  readonly ended: Set<string>;
}

/**
 * The holds of a scene's actions that have `latch` or `outlives`, where releases are not real.
 * A tick's outcome is worked out on demand, since a panel may yet take its keys, or a change of scene put them off.
 */
export class LastingHolds {
  readonly #devices: Devices;
  readonly #map: ActionMap;
  readonly #fires: Matcher;
  /** Whether the stroke would have fired the action, had a widget not taken it. */
  readonly #isTaken: Matcher;
  #before = new Map<string, Hold>();
  #after = this.#before;
  /** Actions that the game has stopped: in this tick, and in the one before. */
  #toUnlatch: readonly string[] = [];
  #unlatched: readonly string[] = [];

  constructor(devices: Devices, map: ActionMap, fires: Matcher, isTaken: Matcher) {
    this.#devices = devices;
    this.#map = map;
    this.#fires = fires;
    this.#isTaken = isTaken;
  }

  governs(action: string): boolean {
    return !this.#devices.hasReleases && this.#map.lasting.has(action);
  }

  /** Holds do not go on after a pause, as the player's hands have moved since. */
  beginTick(wasCovered: boolean): void {
    this.#before = wasCovered ? new Map() : this.#after;
    this.#unlatched = this.#toUnlatch;
    this.#toUnlatch = [];
  }

  /** Waits for the next tick, so that every system sees the action `released`. */
  unlatch(action: string): void {
    this.#toUnlatch = [...this.#toUnlatch, action];
  }

  endTick(): void {
    if (!this.#devices.hasReleases && this.#map.lasting.size > 0) this.#after = this.#outcome().holds;
    else if (this.#after.size > 0) this.#after = new Map();
  }

  /** The press that keeps the action held, if it is. */
  strokeOf(action: string): Stroke | undefined {
    const { holds, begun } = this.#outcome();
    const hold = holds.get(action) ?? begun.get(action);
    return hold && isOn(hold, this.#map.bindingOf(action)) ? hold.stroke : undefined;
  }

  hasEnded(action: string): boolean {
    return this.#outcome().ended.has(action);
  }

  #outcome(): Outcome {
    const { events, presses, surePresses, repeats, down } = this.#devices;
    const outcome: Outcome = { holds: new Map(this.#before), begun: new Map(), ended: new Set() };
    for (const action of this.#unlatched) end(outcome, action);
    const sure = new Set(surePresses);
    const blurredAt = events.findLastIndex((event) => event.type === 'focus' && !event.focused);
    if (blurredAt >= 0) for (const action of this.#before.keys()) end(outcome, action);
    const strokes = [...surePresses.filter(({ at }) => at === EARLIER), ...presses, ...repeats];
    for (const stroke of strokes.sort((one, other) => one.at - other.at)) {
      if (stroke.at < blurredAt) continue;
      this.#latch(outcome, stroke, sure.has(stroke));
      if (stroke.at !== EARLIER && !isButton(stroke.key)) this.#outlive(outcome, stroke);
    }
    for (const [action, { stroke, behind = stroke.key }] of outcome.holds) {
      if (!this.#map.lasting.get(action)?.latch && !down.has(behind)) end(outcome, action);
    }
    return outcome;
  }

  #latch(outcome: Outcome, stroke: Stroke, isSure: boolean): void {
    const wasOn = new Set(outcome.holds.keys());
    const opposed = [...wasOn].map((action) => this.#map.lasting.get(action)?.latch?.opposite);
    for (const [action, { latch }] of this.#map.lasting) {
      if (!latch) continue;
      const { until = [], opposite } = latch;
      const isOwn = this.#fires(stroke, action) && !isButton(stroke.key);
      const stoppers = [...until, ...(opposite ? [opposite] : [])];
      // While a widget has its keys, the player would have no way to stop it.
      if ([action, ...stoppers].some((name) => this.#isTaken(stroke, name))) end(outcome, action);
      const stops = stoppers.some((name) => this.#fires(stroke, name));
      // A toggle must not take a hold's repeats for taps. All else acts at once, and so has no use for a late press.
      if (isOwn && stops ? !isSure : stroke.at === EARLIER) continue;
      if (stops && wasOn.has(action)) end(outcome, action);
      else if (isOwn && !opposed.some((name) => name && this.#fires(stroke, name))) begin(outcome, action, stroke);
    }
  }

  #outlive(outcome: Outcome, stroke: Stroke): void {
    for (const [action, binding] of this.#map.lasting) {
      if (!binding.outlives) continue;
      const hold = outcome.holds.get(action);
      if (this.#fires(stroke, action)) begin(outcome, action, this.#devices.down.get(stroke.key) ?? stroke);
      else if (hold && isOn(hold, binding) && binding.outlives.some((name) => this.#fires(stroke, name))) {
        outcome.holds.set(action, { stroke: hold.stroke, behind: stroke.key });
      } else end(outcome, action);
    }
  }
}

function isOn({ stroke, behind }: Hold, binding: Binding | undefined): boolean {
  return behind !== undefined || !isPastTap(stroke, binding?.tapSeconds);
}

function begin({ holds, begun }: Outcome, action: string, stroke: Stroke): void {
  holds.set(action, { stroke });
  begun.set(action, { stroke });
}

function end({ holds, ended }: Outcome, action: string): void {
  if (holds.delete(action)) ended.add(action);
}
