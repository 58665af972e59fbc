import { EventEmitter } from 'node:events';
import { syncBuiltinESMExports } from 'node:module';
import timers from 'node:timers';
import promisedTimers from 'node:timers/promises';
import { callingBundle } from '../load/stack-traces.ts';

type Method = (this: unknown, ...args: unknown[]) => unknown;
/** Takes over a call that a game made, and gives its result. */
type Adopt = (result: unknown, self: unknown, args: unknown[], own: (end: () => void) => void) => unknown;

/** The timers and listeners that a game's own code has started, so that they can end when it is loaded again. */
export class Leftovers {
  readonly #ends: (() => void)[] = [];
  readonly #restores: (() => void)[] = [];
  #newestBundle = 0;
  #endedBundle = 0;

  constructor() {
    const { clearTimeout, clearImmediate } = timers;
    const clears = { setTimeout: clearTimeout, setInterval: clearTimeout, setImmediate: clearImmediate };
    for (const [name, clear] of Object.entries(clears)) {
      for (const owner of [globalThis, timers]) {
        this.#wrap(owner, name, (timer, _self, _args, own) => {
          // Node holds a timer until it has fired.
          const pending = new WeakRef(timer as object);
          own(() => (clear as Method)(pending.deref()));
          return timer;
        });
      }
    }
    for (const name of ['setTimeout', 'setImmediate']) {
      this.#wrap(promisedTimers, name, (promise, _self, _args, own) => {
        let isOver = false;
        own(() => {
          isOver = true;
        });
        return (promise as Promise<unknown>).finally(() => isOver && new Promise(() => {}));
      });
    }
    this.#wrap(promisedTimers, 'setInterval', async function* (ticks, _self, _args, own) {
      let isOver = false;
      own(() => {
        isOver = true;
      });
      for await (const value of ticks as AsyncIterable<unknown>) {
        if (isOver) break;
        yield value;
      }
      // What follows the game's loop must not run either.
      await new Promise(() => {});
    });
    for (const name of ['on', 'addListener', 'prependListener']) {
      this.#wrap(EventEmitter.prototype, name, (result, emitter, [event, listener], own) => {
        own(() => (emitter as EventEmitter).removeListener(event as string, listener as Method));
        return result;
      });
    }
    this.#wrap(EventTarget.prototype, 'addEventListener', (result, target, args, own) => {
      own(() => Reflect.apply(EventTarget.prototype.removeEventListener, target, args));
      return result;
    });
    syncBuiltinESMExports();
  }

  /** Ends all so far, and whatever the same code starts later. */
  end(): void {
    this.#endedBundle = this.#newestBundle;
    for (const end of this.#ends.splice(0)) end();
  }

  close(): void {
    this.end();
    for (const restore of this.#restores) restore();
    syncBuiltinESMExports();
  }

  #wrap(owner: object, name: string, adopt: Adopt): void {
    const original: Method = Reflect.get(owner, name);
    const apply = (method: Method, self: unknown, args: unknown[]): unknown => {
      const result = Reflect.apply(method, self, args);
      const bundle = callingBundle(apply);
      if (bundle === undefined) return result;
      this.#newestBundle = Math.max(this.#newestBundle, bundle);
      return adopt(result, self, args, (end) => (bundle <= this.#endedBundle ? end() : this.#ends.push(end)));
    };
    Reflect.set(owner, name, new Proxy(original, { apply }));
    this.#restores.push(() => Reflect.set(owner, name, original));
  }
}
