import { type Fields, isPlainObject, setField } from '../data/data.ts';
import { fromPlain, toPlain } from '../data/plain.ts';
import { checkValue, instantiate, type Value } from '../data/schema.ts';
import { quote } from '../errors/messages.ts';
import type { Save, Saves } from './save.ts';

/** One slot of one save, as JSON data. The unnamed slot is `''`. */
export interface StoredSave {
  readonly name: string;
  readonly slot: string;
  readonly version: number;
  readonly data: unknown;
}

/** The unnamed slot of a save, as if an earlier run had left this value in it. */
export function toStored(value: Value<'save'>): StoredSave {
  checkValue(value, 'save');
  const { name, version = 1 } = value.schema;
  return { name, slot: '', version, data: toPlain(instantiate(value.schema, value.values), name) };
}

/** A slot that the game has asked for. */
export interface OpenSave {
  readonly save: Save<object>;
  readonly slot: string;
  readonly data: Fields;
  /** The defaults, as they would be stored. */
  readonly defaults: unknown;
  /** Why what was stored is not in use. */
  readonly problem?: 'newer' | 'damaged';
}

const LONGEST_NAME_BYTES = 36;
/** Starts the stored name of each save that is the player's and not the room's. */
export const PLAYERS_MARK = '@';

/** The saves of one run, in memory. What was stored comes in as starting data, so a replay needs no files. */
export class SaveStore implements Saves {
  readonly open: OpenSave[] = [];
  readonly #stored: readonly StoredSave[];

  constructor(stored: readonly StoredSave[]) {
    this.#stored = stored;
  }

  get<T extends object>(given: Save<T>, slot = ''): T {
    const save = given as Save<object>;
    if (save?.schema?.kind !== 'save') throw new Error('saves.get() takes what defineSave() gave, uncalled.');
    const known = this.open.find((other) => other.save.schema.name === save.schema.name && other.slot === slot);
    if (known && known.save !== save) throw new Error(`Two saves are called "${save.schema.name}". Rename one.`);
    return (known ?? this.#load(save, slot)).data as T;
  }

  slots<T extends object>(save: Save<T>): string[] {
    const { name } = save.schema;
    const stored = this.#stored.filter((other) => other.name === name);
    const slots = new Set(
      [...stored, ...this.open.filter((other) => other.save === (save as unknown))].map(({ slot }) => slot),
    );
    const defaults = JSON.stringify(toPlain(instantiate(save.schema), name));
    return [...slots]
      .filter((slot) => slot !== '' && JSON.stringify(toPlain(this.get(save, slot), name)) !== defaults)
      .sort();
  }

  reset<T extends object>(save: Save<T>, slot?: string): void {
    refill(this.get(save, slot) as Fields, instantiate(save.schema));
  }

  /** What a later run would start from. Data that cannot be saved is an error. */
  snapshot(): StoredSave[] {
    const current = this.open.map(({ save: { schema }, slot, data }) => {
      const { name, version = 1 } = schema;
      return { name, slot, version, data: toPlain(data, name) };
    });
    const isCurrent = ({ name, slot }: StoredSave): boolean =>
      current.some((other) => other.name === name && other.slot === slot);
    return [...current, ...this.#stored.filter((stored) => !isCurrent(stored))];
  }

  #load(save: Save<object>, slot: string): OpenSave {
    const { name, version = 1 } = save.schema;
    for (const text of [name.startsWith(PLAYERS_MARK) ? name.slice(1) : name, slot]) {
      if (typeof text === 'string' && new TextEncoder().encode(text).length <= LONGEST_NAME_BYTES) continue;
      throw new Error(
        `The name of a save or a slot is text of at most ${LONGEST_NAME_BYTES} bytes, not ${quote(text)}.`,
      );
    }
    const stored = this.#stored.find((other) => other.name === name && other.slot === slot);
    const read = stored ? upgrade(save, stored) : {};
    const problem = typeof read === 'string' ? read : undefined;
    const fresh = instantiate(save.schema) as Fields;
    const defaults = toPlain(fresh, name);
    const fields = { ...fresh, ...(typeof read === 'string' ? {} : read) };
    // What was read may hold itself, so it stays the same object. What a migration gave may be the game's own.
    const data = typeof read !== 'string' && stored?.version === version ? refill(read, fields) : fields;
    const opened = { save, slot, problem, defaults, data };
    this.open.push(opened);
    return opened;
  }
}

function refill(data: Fields, fields: object): Fields {
  for (const field of Object.keys(data)) delete data[field];
  for (const [field, value] of Object.entries(fields)) setField(data, field, value);
  return data;
}

/** Fields that the game no longer declares are kept, so that nothing is lost to a slip in one release. */
function upgrade({ schema, migrations }: Save<object>, stored: StoredSave): Fields | 'newer' | 'damaged' {
  const { version = 1 } = schema;
  if (stored.version > version) return 'newer';
  let data = decode(stored.data);
  if (!data) return 'damaged';
  for (let from = stored.version; from < version; from++) {
    data = migrations[from](data);
    if (!isPlainObject(data))
      throw new Error(`The migration of "${schema.name}" from version ${from} must return the new data.`);
  }
  const misfit = Object.entries(instantiate(schema)).find(
    ([field, usual]) => field in data && !isLike(data[field], usual),
  );
  if (misfit && stored.version < version) {
    throw new Error(`The migrations of "${schema.name}" leave "${misfit[0]}" with another type than its default.`);
  }
  return misfit ? 'damaged' : data;
}

function decode(plain: unknown): Fields | undefined {
  try {
    const data = fromPlain(plain);
    return isPlainObject(data) ? data : undefined;
  } catch {
    return undefined;
  }
}

/** `null` and `undefined` say nothing of the type: a game may start a field empty, or empty it later. */
function isLike(value: unknown, usual: unknown): boolean {
  if ([value, usual].some((side) => side === null || side === undefined)) return true;
  return Object.getPrototypeOf(value) === Object.getPrototypeOf(usual);
}
