import { addComponent, removeComponent } from 'bitecs';
import { type Column, ComponentView, type ViewFactory, viewFactory } from '../data/component-view.ts';
import type { Fields } from '../data/data.ts';
import { type DefaultsCopier, defaultsCopier } from '../data/defaults.ts';
import type { Schema } from '../data/schema.ts';
import type { Entities, Entity } from './entities.ts';
import { joinColumns } from './joined-column.ts';

export type Observer = (value: never, entity: Entity) => void;

/** One component's values in one world: a column for each field, a row for each entity. */
export class Store {
  readonly schema: Schema;
  readonly addObservers: Observer[] = [];
  readonly removeObservers: Observer[] = [];
  /** Raised whenever an entity gains or loses the component. */
  version = 0;
  /** How many entities have it. */
  size = 0;
  /** For each entity that is gaining the component, or losing it, the observers that are still to be told. */
  readonly arriving = new Map<Entity, Iterable<Observer>>();
  readonly leaving = new Map<Entity, Iterable<Observer>>();

  readonly #entities: Entities;
  readonly #fields: string[];
  readonly #defaults: unknown[];
  readonly #copyDefaults: DefaultsCopier | undefined;
  readonly #columns: Column[];
  readonly #createView: ViewFactory;
  readonly views: (ComponentView | undefined)[] = [];
  #present = new Uint8Array(0);
  #loans = 0;
  /** A lent array cannot be replaced by a longer one. Until it is back, the rows past its end are kept here. */
  #overflow: Column[] | undefined;
  #lentLength = 0;
  /** What `lend` gives, until the columns are replaced. */
  #byField: Record<string, Column> | undefined;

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
    return this.views[row] ?? this.#firstView(row);
  }

  /** Sets the given fields. If the row lacks the component, adds it with defaults for the rest and returns true. */
  set(row: number, values: Fields): boolean {
    const isNew = !this.has(row);
    const copies = isNew ? this.#copyDefaults?.(values) : undefined;
    if (isNew) this.#attach(row);
    const columns = this.#columnsOf(row);
    for (let index = 0; index < this.#fields.length; index++) {
      const value = values[this.#fields[index]];
      if (value !== undefined) columns[index][row] = value;
      else if (isNew) columns[index][row] = copies?.[index] ?? this.#defaults[index];
    }
    return isNew;
  }

  remove(row: number): void {
    removeComponent(this.#entities.bitecs, row, this);
    this.clear(row);
  }

  /** Forgets a row's values, for a despawn: bitecs drops all of an entity's components itself. */
  clear(row: number): void {
    const view = this.views[row];
    if (view) ComponentView.detach(view);
    this.views[row] = undefined;
    for (const column of this.#columns) if (Array.isArray(column)) column[row] = undefined;
    this.#present[row] = 0;
    this.size--;
    this.version++;
    this.#entities.journal.note(row);
  }

  /** Hands out the columns by field name, until `takeBack`. */
  lend(): Record<string, Column> {
    if (this.#loans++ === 0) this.#lentLength = this.#present.length;
    this.#byField ??= this.#nameColumns();
    return this.#byField;
  }

  takeBack(): void {
    if (--this.#loans > 0 || !this.#overflow) return;
    this.#overflow.forEach((longer, index) => {
      if (!Array.isArray(longer)) longer.set(this.#columns[index] as Float64Array);
      this.#columns[index] = longer;
    });
    this.#overflow = this.#byField = undefined;
    for (const view of this.views.slice(this.#lentLength)) if (view) ComponentView.move(view, this.#columns);
  }

  #nameColumns(): Record<string, Column> {
    const [columns, overflow] = [this.#columns, this.#overflow];
    return Object.fromEntries(
      this.#fields.map((field, index) => [field, overflow ? joinColumns(columns, overflow, index) : columns[index]]),
    );
  }

  #columnsOf(row: number): Column[] {
    return this.#overflow && row >= this.#lentLength ? this.#overflow : this.#columns;
  }

  #attach(row: number): void {
    if (this.version === 0) this.#entities.used.push(this);
    if (row >= this.#present.length) this.#grow(this.#entities.capacity);
    addComponent(this.#entities.bitecs, row, this);
    this.#present[row] = 1;
    this.size++;
    this.version++;
    this.#entities.journal.note(row);
  }

  #firstView(row: number): ComponentView | undefined {
    if (!this.has(row)) return undefined;
    const view = this.#createView(this.#columnsOf(row), row);
    this.views[row] = view;
    return view;
  }

  #grow(capacity: number): void {
    const present = new Uint8Array(capacity);
    present.set(this.#present);
    this.#present = present;
    this.#byField = undefined;
    pad(this.views, capacity);
    if (this.#loans > 0) this.#overflow ??= [...this.#columns];
    const columns = this.#overflow ?? this.#columns;
    columns.forEach((column, index) => {
      if (Array.isArray(column)) {
        pad(column, capacity);
        return;
      }
      const longer = new Float64Array(capacity);
      longer.set(column);
      columns[index] = longer;
    });
  }
}

// Writing far past an array's end would turn it into a slow dictionary.
function pad(array: unknown[], length: number): void {
  while (array.length < length) array.push(undefined);
}
