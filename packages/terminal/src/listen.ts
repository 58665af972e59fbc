import type { EventEmitter } from 'node:events';

export type Listening = readonly [emitter: object, event: string, listener: (...values: never[]) => unknown];

/** Adds listeners ahead of any others, and returns a function that removes them all. */
export function listen(all: readonly Listening[]): () => void {
  const apply = (method: 'prependListener' | 'off'): void => {
    for (const [emitter, event, listener] of all) (emitter as EventEmitter)[method](event, listener as () => void);
  };
  apply('prependListener');
  return () => apply('off');
}
