import { isBindable } from '../input/chord.ts';
import type { Devices } from '../input/devices.ts';
import { isPress, keyOf } from '../input/events.ts';
import type { Interceptor, SceneInput } from '../input/input.ts';
import { type Turn, turnsOf } from '../input/turns.ts';
import type { SceneRequests } from './scene-requests.ts';

type HandlersOf = (action: string) => readonly (() => void)[];

/**
 * Hands a tick's input to a scene turn by turn, first to its panels and then to its handlers, so that keys which come
 * together act as they would one by one. Once a change of scene is asked for, the later turns wait for the next tick.
 */
export class Dispatcher {
  readonly #devices: Devices;
  readonly #input: SceneInput;
  readonly #requests: SceneRequests;
  readonly #handled: readonly string[];
  #interceptor: Interceptor | undefined;
  #turns: Turn[] = [];
  /** How many turns the interceptor has been offered. */
  #offered = 0;

  constructor(devices: Devices, input: SceneInput, requests: SceneRequests, handled: readonly string[]) {
    this.#devices = devices;
    this.#input = input;
    this.#requests = requests;
    this.#handled = handled;
  }

  beginTick(): void {
    const { events, surePresses } = this.#devices;
    this.#input.beginTick();
    this.#turns = events.length + surePresses.length > 0 ? turnsOf(this.#devices) : [];
    this.#offered = 0;
  }

  /** Offers turns up to the first that has a handler, which may change what the rest are for. */
  intercept(interceptor: Interceptor): void {
    this.#interceptor = interceptor;
    this.#input.taken = interceptor.taken;
    if (interceptor.taken.size > 0) this.#giveBack(interceptor.taken);
    for (const turn of this.#turns) {
      this.#offerNext();
      if (this.#actionsOf(turn).length + this.#input.repeatsBetween(turn.from, turn.to).length > 0) return;
    }
  }

  /** Goes through the tick's turns. `handlersOf` gives the scene's handlers of an action. */
  dispatch(handlersOf: HandlersOf): void {
    const { asked } = this.#requests;
    if (this.#turns.length > 0) this.#dispatchTurns(handlersOf);
    this.#repeat(this.#input.dueRepeats(), handlersOf, asked);
  }

  #dispatchTurns(handlersOf: HandlersOf): void {
    const { events } = this.#devices;
    const hasClicks = events.filter((event) => event.type === 'mouse' && isPress(event)).length > 1;
    for (const [index, turn] of this.#turns.entries()) {
      const askedBefore = this.#requests.asked;
      if (index === this.#offered) this.#offerNext();
      const { asked } = this.#requests;
      const event = turn.press && events[turn.press.at];
      if (hasClicks && event?.type === 'mouse') this.#input.click = event;
      for (const handler of this.#actionsOf(turn).flatMap(handlersOf)) {
        this.#hear(turn.to - 1);
        this.#requests.beginCall('once');
        handler();
      }
      this.#input.click = undefined;
      const repeats = this.#input.repeatsBetween(turn.from, turn.to);
      if (repeats.length > 0) this.#hear(turn.to - 1);
      this.#repeat(repeats, handlersOf, askedBefore);
      if (this.#requests.asked !== asked) this.#endWith(index);
    }
  }

  /** Repeats that follow a change of scene are dropped: they would be steps taken after the player's death. */
  #repeat(actions: readonly string[], handlersOf: HandlersOf, asked: SceneRequests['asked']): void {
    for (const action of actions) {
      if (this.#requests.asked !== asked) return;
      for (const handler of handlersOf(action)) {
        this.#requests.beginCall('once');
        handler();
      }
    }
  }

  /** For a change of scene that a system asked for on finding a press: what nothing has acted on since then waits. */
  postponeUnheard(): void {
    const index = this.#turns.findIndex(({ to }) => to > this.#input.lastHeard);
    if (index >= 0) this.#endWith(index);
  }

  #endWith(index: number): void {
    this.#turns.length = index + 1;
    this.#devices.postpone(this.#turns[index].to);
  }

  #actionsOf({ press, isSure = false }: Turn): string[] {
    return press ? this.#input.actionsOf(press, this.#handled, isSure) : [];
  }

  #hear(at: number): void {
    this.#input.lastHeard = Math.max(this.#input.lastHeard, at);
  }

  /** Gives the scene back the keys that have come up, or that go down afresh. */
  #giveBack(taken: Set<string>): void {
    const { events, down } = this.#devices;
    const firsts = new Map(events.toReversed().map((event) => [keyOf(event), event]));
    for (const key of taken) {
      const first = firsts.get(key);
      if (first ? isPress(first) : !down.has(key)) taken.delete(key);
    }
  }

  #offerNext(): void {
    const index = this.#offered++;
    if (!this.#interceptor) return;
    const { from, to } = this.#turns[index];
    const { taken, use } = this.#interceptor;
    const { asked } = this.#requests;
    for (let at = from; at < to; at++) {
      const event = this.#devices.events[at];
      const [key, mayBeHeld] = [keyOf(event), this.#devices.mayBeHeld(at)];
      const isBlocked = 'key' in event && this.#input.isBlocked(event.key);
      // The release of a click that left the scene is still offered, to end the click.
      const isLate = this.#requests.asked !== asked && event.type === 'repeat';
      this.#requests.beginCall('once');
      const isUsed = !isBlocked && !isLate && use(event, mayBeHeld);
      if (isUsed) this.#hear(at);
      if (key === undefined) continue;
      if (isUsed && isBindable(key)) taken.add(key);
      else if (isPress(event) && !mayBeHeld) taken.delete(key);
      this.#input.wasTaken[at] = taken.has(key);
    }
    if (this.#requests.asked !== asked) this.#endWith(index);
  }
}
