import { SourceMap } from 'node:module';
import { resolve } from 'node:path';

/** Older bundles no longer run, but for a stray timer. */
const MOST_MAPS = 4;
const PLACE = /(ttycade-bundle-\d+):(\d+):(\d+)/g;

/** Makes the stack of every error name the author's files in place of the bundles. */
export class StackTraces {
  readonly #maps = new Map<string, SourceMap>();
  #count = 0;

  constructor() {
    const usual = Error.prepareStackTrace ?? ((error, sites) => [error, ...sites].join('\n    at '));
    Error.prepareStackTrace = (error, sites) => this.#translate(String(usual(error, sites)));
    Error.stackTraceLimit = 30;
  }

  /** Gives the file name under which to run a bundle. */
  register(map: string): string {
    const name = `ttycade-bundle-${++this.#count}`;
    this.#maps.set(name, new SourceMap(JSON.parse(map)));
    this.#maps.delete(`ttycade-bundle-${this.#count - MOST_MAPS}`);
    return name;
  }

  #translate(stack: string): string {
    return stack.replace(PLACE, (place, name: string, line: string, column: string) => {
      const entry = this.#maps.get(name)?.findEntry(Number(line) - 1, Number(column) - 1);
      if (!entry || !('originalSource' in entry) || !entry.originalSource) return place;
      return `${resolve(entry.originalSource)}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
    });
  }
}
