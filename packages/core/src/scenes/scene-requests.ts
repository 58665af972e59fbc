import { checkValue, type Value } from '../data/schema.ts';
import { unknownName } from '../errors/messages.ts';
import type { Scenes } from './context.ts';

export type SceneRequest =
  | { readonly kind: 'switch' | 'push'; readonly name: string; readonly resources: readonly Value<'resource'>[] }
  | { readonly kind: 'pop'; readonly name?: undefined; readonly resources: readonly Value<'resource'>[] };

/** The changes of scene asked for during a tick. Each is checked at once, so that an error points at the asker. */
export class SceneRequests implements Scenes {
  readonly pending: SceneRequest[] = [];
  current = '';
  exitStatus: number | undefined;
  readonly #names: readonly string[];

  constructor(names: readonly string[]) {
    this.#names = names;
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
    this.exitStatus ??= status;
  }

  #add(request: SceneRequest): void {
    const { kind, name, resources } = request;
    if (kind !== 'pop' && !this.#names.includes(name)) throw new Error(unknownName('scene', name, this.#names));
    for (const resource of resources) checkValue(resource, 'resource');
    // Two fatal hits in one tick mean one game-over screen.
    if (!this.pending.some((other) => other.kind === kind && other.name === name)) this.pending.push(request);
  }
}
