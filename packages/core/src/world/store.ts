import { addComponent, removeComponent } from 'bitecs';
import { type Column, ComponentView, type ViewFactory, viewFactory } from '../data/component-view.ts';
import type { Fields } from '../data/data.ts';
import { type DefaultsCopier, defaultsCopier } from '../data/defaults.ts';
import type { Schema } from '../data/schema.ts';
import type { Entities, Entity } from './entities.ts';

export type Observer = (value: never, entity: Entity) => void;

interface Outgrown {
  readonly index: number;
  readonly column: Column;
  readonly atGrowth: Column;
}

/** One component's values in one world: a column for each field, a row for each entity. */
export class Store {
  readonly schema: Schema;
  readonly addObservers: Observer[] = [];
  readonly removeObservers: Observer[] = [];
  /** Raised whenever an entity gains or loses the component. */
  version = 0;

  readonly #entities: Entities;
  readonly #fields: string[];
  readonly #defaults: unknown[];
  readonly #copyDefaults: DefaultsCopier | undefined;
  readonly #columns: Column[];
  readonly #createView: ViewFactory;
  readonly #views: (ComponentView | undefined)[] = [];
  #present = new Uint8Array(0);
  #loans = 0;
  #outgrown: Outgrown[] = [];

  constructor(schema: Schema, entities: Entities) {
    this.schema = schema;
    this.#entities = entities;
    this.#fields = Object.keys(schema.defaults);
    this.#defaults = Object.values(schema.defaults);
    this.#copyDefaults = defaultsCopier(schema.defaults);
    this.#columns = this.#defaults.map((value) => (typeof value === 'number' ? new Float64Array(0) : []));
    this.#createView = viewFactory(schema);
  }

  has(row: number): boolean {
    return row < this.#present.length && this.#present[row] === 1;
  }

  /** The row's values, or undefined if it does not have the component. */
  view(row: number): ComponentView | undefined {
    return this.#views[row] ?? this.#firstView(row);
  }

  /** Sets the given fields. If the row lacks the component, adds it with defaults for the rest and returns true. */
  set(row: number, values: Fields): boolean {
    const isNew = !this.has(row);
    const copies = isNew ? this.#copyDefaults?.(values) : undefined;
    if (isNew) this.#attach(row);
    for (let index = 0; index < this.#fields.length; index++) {
      const value = values[this.#fields[index]];
      if (value !== undefined) this.#columns[index][row] = value;
      else if (isNew) this.#columns[index][row] = copies?.[index] ?? this.#defaults[index];
    }
    return isNew;
  }

  remove(row: number): void {
    removeComponent(this.#entities.bitecs, row, this);
    this.clear(row);
  }

  /** Forgets a row's values, for a despawn: bitecs drops all of an entity's components itself. */
  clear(row: number): void {
    const view = this.#views[row];
    if (view) ComponentView.detach(view);
    this.#views[row] = undefined;
    for (const column of this.#columns) if (Array.isArray(column)) column[row] = undefined;
    this.#present[row] = 0;
    this.version++;
    this.#entities.version++;
  }

  /** Hands out the columns by field name, until `takeBack`. */
  lend(): Record<string, Column> {
    this.#loans++;
    return Object.fromEntries(this.#fields.map((field, index) => [field, this.#columns[index]]));
  }

  /** If a spawn replaced a lent array with a longer one, carries over what was written to the old one since. */
  takeBack(): void {
    if (--this.#loans > 0) return;
    for (const { index, column, atGrowth } of this.#outgrown.splice(0)) {
      for (let row = 0; row < column.length; row++) {
        if (!Object.is(column[row], atGrowth[row])) this.#columns[index][row] = column[row];
      }
    }
  }

  #attach(row: number): void {
    if (this.version === 0) this.#entities.used.push(this);
    if (row >= this.#present.length) this.#grow(this.#entities.capacity);
    addComponent(this.#entities.bitecs, row, this);
    this.#present[row] = 1;
    this.version++;
    this.#entities.version++;
  }

  #firstView(row: number): ComponentView | undefined {
    if (!this.has(row)) return undefined;
    const view = this.#createView(this.#columns, row);
    this.#views[row] = view;
    return view;
  }

  #grow(capacity: number): void {
    const present = new Uint8Array(capacity);
    present.set(this.#present);
    this.#present = present;
    pad(this.#views, capacity);
    this.#columns.forEach((column, index) => {
      if (Array.isArray(column)) {
        pad(column, capacity);
        return;
      }
      const longer = new Float64Array(capacity);
      longer.set(column);
      this.#columns[index] = longer;
      if (this.#loans > 0) this.#outgrown.push({ index, column, atGrowth: column.slice() });
    });
  }
}

// Writing far past an array's end would turn it into a slow dictionary.
function pad(array: unknown[], length: number): void {
  while (array.length < length) array.push(undefined);
}
