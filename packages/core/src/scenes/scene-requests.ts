import { checkValue, type Value } from '../data/schema.ts';
import { unknownName } from '../errors/messages.ts';
import { warn } from '../errors/warnings.ts';
import type { Scenes } from './context.ts';

export type SceneRequest =
  | { readonly kind: 'switch' | 'push'; readonly name: string; readonly resources: readonly Value<'resource'>[] }
  | { readonly kind: 'pop'; readonly name?: undefined; readonly resources: readonly Value<'resource'>[] };

/** The changes of scene asked for during a tick. Each is checked at once, so that an error points at the asker. */
export class SceneRequests implements Scenes {
  readonly pending: SceneRequest[] = [];
  current = '';
  exitStatus: number | undefined;
  /** Counts every request, so that a caller can tell whether some code made one. */
  asked = 0;
  readonly #names: readonly string[];
  readonly #depth: () => number;
  #call: 'once' | 'looping' = 'looping';
  #hasPopped = false;
  #onAsk: (() => void) | undefined;

  /** `depth` gives the number of open scenes. */
  constructor(names: readonly string[], depth: () => number) {
    this.#names = names;
    this.#depth = depth;
  }

  /**
   * A piece of the game's code starts. Two pops from a handler or a hook are meant; from a system they may be two hits.
   * `onAsk` is called for each request that it makes.
   */
  beginCall(kind: 'once' | 'looping', onAsk?: () => void): void {
    this.#onAsk = onAsk;
    this.#call = kind;
    this.#hasPopped = false;
  }

  switch(name: string, ...resources: Value<'resource'>[]): void {
    this.#add({ kind: 'switch', name, resources });
  }

  push(name: string, ...resources: Value<'resource'>[]): void {
    this.#add({ kind: 'push', name, resources });
  }

  pop(...resources: Value<'resource'>[]): void {
    this.#add({ kind: 'pop', resources });
  }

  quit(status = 0): void {
    if (!Number.isInteger(status) || status < 0 || status > 255) {
      throw new Error(`An exit status is a whole number from 0 to 255, but scenes.quit() was given ${status}.`);
    }
    this.asked++;
    this.#onAsk?.();
    this.exitStatus ??= status;
  }

  #add(request: SceneRequest): void {
    const { kind, name, resources } = request;
    if (kind !== 'pop' && !this.#names.includes(name)) throw new Error(unknownName('scene', name, this.#names));
    for (const resource of resources) checkValue(resource, 'resource');
    this.asked++;
    this.#onAsk?.();
    // Two fatal hits in one tick mean one game-over screen.
    const isRepeat = this.pending.some((other) => other.kind === kind && other.name === name);
    if (!isRepeat || (kind === 'pop' && this.#hasPopped && this.#mayPopAgain())) this.pending.push(request);
    if (kind === 'pop') this.#hasPopped = true;
  }

  #mayPopAgain(): boolean {
    const depth = this.pending.reduce(
      (open, { kind }) => (kind === 'switch' ? 1 : open + (kind === 'push' ? 1 : -1)),
      this.#depth(),
    );
    if (this.#call === 'once' && depth > 1) return true;
    const reason =
      this.#call === 'once'
        ? 'No scene is left to go back to. To end the game, call scenes.quit().'
        : 'To go back two scenes, pop twice in a handler, or pop again in the "resume" of the scene between.';
    warn(`scenes.pop() was called again in one tick, and that call is ignored. ${reason}`);
    return false;
  }
}
