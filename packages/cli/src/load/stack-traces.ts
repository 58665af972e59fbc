import type { SourceMap } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Place } from './failure.ts';

/** Older bundles no longer run, but for a stray timer. */
const MOST_MAPS = 4;
const PLACE = /(ttycade-bundle-\d+):(\d+):(\d+)/g;

/** Counted for the whole process, as every loader sees every stack and must know its own bundles there. */
let bundles = 0;

/** Makes the stack of every error name the author's files in place of the bundles. */
export class StackTraces {
  readonly #maps = new Map<string, SourceMap>();

  constructor() {
    const usual = Error.prepareStackTrace ?? ((error, sites) => [error, ...sites].join('\n    at '));
    Error.prepareStackTrace = (error, sites) => this.#translate(String(usual(error, sites)));
    Error.stackTraceLimit = 30;
  }

  /** Gives the file name under which to run a bundle. */
  register(map: SourceMap): string {
    const name = `ttycade-bundle-${++bundles}`;
    this.#maps.set(name, map);
    for (const old of [...this.#maps.keys()].slice(0, -MOST_MAPS)) this.#maps.delete(old);
    return name;
  }

  #translate(stack: string): string {
    return stack.replace(PLACE, (place, name: string, line: string, column: string) => {
      const map = this.#maps.get(name);
      const found = map && placeIn(map, Number(line) - 1, Number(column) - 1);
      return found ? `${found.file}:${found.line}:${found.column}` : place;
    });
  }
}

/** Where a position in a bundle, counted from 0, came from. */
export function placeIn(map: SourceMap, line: number, column: number): Place | undefined {
  const entry = map.findEntry(line, column);
  if (!('originalSource' in entry) || !entry.originalSource) return undefined;
  // esbuild escapes a source as a URL, but may leave these two as they are.
  const url = new URL(entry.originalSource.replace(/[#?]/g, encodeURIComponent), pathToFileURL('./'));
  if (url.protocol !== 'file:') return undefined;
  return { file: fileURLToPath(url), line: entry.originalLine + 1, column: entry.originalColumn + 1 };
}

/** The number of the bundle that called a function, itself or through an emitter's own methods. Later loads count higher. */
export function callingBundle(callee: (...args: never[]) => unknown): number | undefined {
  const usual = Error.prepareStackTrace;
  const trace: { stack?: (string | null)[] } = {};
  Error.prepareStackTrace = (_error, sites) => sites.map((site) => site.getScriptNameOrSourceURL());
  Error.captureStackTrace(trace, callee);
  const caller = trace.stack?.find((name) => name && !/^node:(events|internal\/streams\/)/.test(name));
  Error.prepareStackTrace = usual;
  const number = caller?.match(/^ttycade-bundle-(\d+)$/)?.[1];
  return number ? Number(number) : undefined;
}
