import type { Fields } from '../data/data.ts';
import { toPlain } from '../data/plain.ts';
import { type Definition, define, instantiate } from '../data/schema.ts';
import { checkKeys } from '../errors/messages.ts';

export interface SaveOptions {
  /** 1 unless given. Raise it when the meaning of a field changes; a field that is only added needs no new version. */
  readonly version?: number;
  /** For each earlier version, a function from its data to that of the next. */
  readonly migrations?: Readonly<Record<number, (old: Fields) => Fields>>;
}

/** Data that outlasts the game. Call it to get a starting value for a test. */
export type Save<T extends object> = Definition<'save', T> & Required<Pick<SaveOptions, 'migrations'>>;

/**
 * Declares data to keep from one run to the next.
 *
 * @example
 * const Best = defineSave('best', { score: 0 });
 * saves.get(Best).score = 12;
 */
export function defineSave<T extends object>(name: string, defaults: T, options: SaveOptions = {}): Save<T> {
  checkKeys('save option', options, ['version', 'migrations']);
  const { version = 1, migrations = {} } = options;
  if (!Number.isInteger(version) || version < 1) throw new Error(`A save's version counts up from 1, not ${version}.`);
  for (let from = 1; from < version; from++) {
    if (typeof migrations[from] === 'function') continue;
    throw new Error(`The save "${name}" has no way from version ${from}. Add migrations: { ${from}: (old) => old }.`);
  }
  const definition = define<'save', T>({ kind: 'save', name, defaults, version });
  toPlain(instantiate(definition.schema), name);
  return Object.assign(definition, { migrations });
}

/** A game's saved data, by save and slot. Changes are written for you. */
export interface Saves {
  /** The data, to read and write: the defaults if nothing is saved. */
  get<T extends object>(save: Save<T>, slot?: string): T;
  /** The named slots that hold something other than the defaults, sorted. */
  slots<T extends object>(save: Save<T>): string[];
  /** Puts the data back to its defaults, and removes its file. */
  reset<T extends object>(save: Save<T>, slot?: string): void;
}
