import { warn } from './warnings.ts';

/** Code that goes on after an `await` runs outside the tick, where no replay or test can follow it. */
const ASYNC = "is async, but a game's steps must finish at once. Wait with timers or scripts; load files as assets.";

/** Takes what a game's callback returned, and reports a promise or a generator. `what` starts the sentence. */
export function checkFinished(what: string, result: unknown): void {
  if (typeof result !== 'object' || result === null) return;
  const { then, [Symbol.toStringTag]: kind } = result as { then?: unknown; [Symbol.toStringTag]?: string };
  if (typeof then === 'function') warn(`${what} ${ASYNC}`);
  else if (kind === 'Generator' || kind === 'AsyncGenerator') {
    warn(`${what} returns a generator, which nothing here runs. Start it with scripts.run(), and return nothing.`);
  }
}

/** The same for a timer's, tween's or widget's callback. A plain function may start outside work, such as sending a score. */
export function checkCallback(what: string, callback: unknown, result: unknown): void {
  const isAsync = Object.prototype.toString.call(callback) === '[object AsyncFunction]';
  if (isAsync || !(result instanceof Promise)) checkFinished(what, result);
}

/** The same for a system, hook, handler or draw step, where a promise is an error. */
export function checkStep(result: unknown): void {
  if (result instanceof Promise) throw new Error(`It ${ASYNC}`);
  checkFinished('It', result);
}
