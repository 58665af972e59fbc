import { addEntity, createWorld, removeEntity } from 'bitecs';
import { Journal } from './journal.ts';

declare const brand: unique symbol;

/** A handle to an entity. Once the entity is despawned, the handle never stands for another. */
export type Entity = number & { readonly [brand]: 'Entity' };

/** The default for a field that refers to an entity. It is never alive. */
export const NO_ENTITY = Number.MIN_SAFE_INTEGER as Entity;

// A handle is generation * ROWS + row, which leaves 31 exact bits for the generation.
const ROWS = 2 ** 22;
const MOST_ENTITIES = 4_000_000;
const FIRST_CAPACITY = 64;

/** The entities of one world. Each has a row, its index in every column; bitecs reuses rows at once. */
export class Entities<Store = unknown> {
  readonly bitecs: object = createWorld();
  /** The handle of the entity in each row, or 0. */
  readonly handles: number[] = [0];
  /** When the entity in each row was spawned, as a count. */
  readonly births: number[] = [0];
  /** The stores that have ever held a row. Built-in systems ask for many more, which a despawn need not visit. */
  readonly used: Store[] = [];
  /** The length that every column must have. */
  capacity = FIRST_CAPACITY;
  readonly journal = new Journal(FIRST_CAPACITY);
  /** Counts the world's ticks. */
  ticks = 0;
  alive = 0;

  readonly #generations: number[];
  #spawned = 0;
  #marks = new Uint8Array(0);
  #holds = 0;
  readonly #heldRows: number[] = [];

  /** All the worlds of a game share `generations`, so that a handle from one scene is dead in every other. */
  constructor(generations: number[]) {
    this.#generations = generations;
  }

  /** Gives the row of a new entity. */
  create(): number {
    if (this.alive === MOST_ENTITIES) {
      throw new Error(`A scene holds at most ${MOST_ENTITIES} entities. Despawn those that are no longer needed.`);
    }
    const row = addEntity(this.bitecs);
    const generation = this.#generations[row] ?? 0;
    this.#generations[row] = generation + 1;
    this.handles[row] = generation * ROWS + row;
    this.births[row] = this.#spawned++;
    if (row >= this.capacity) {
      this.capacity *= 2;
      this.journal.resize(this.capacity);
    }
    this.alive++;
    this.journal.note(row);
    return row;
  }

  destroy(row: number): void {
    this.handles[row] = 0;
    this.journal.note(row);
    if (this.#holds > 0) this.#heldRows.push(row);
    else this.#free(row);
  }

  /** The entity's row, or 0 if it is not alive. */
  rowOf(entity: Entity): number {
    const row = entity & (ROWS - 1);
    return this.handles[row] === entity ? row : 0;
  }

  /** A zero for each row, for a moment's use. Whoever sets one clears it again. */
  marks(): Uint8Array {
    if (this.#marks.length < this.capacity) this.#marks = new Uint8Array(this.capacity);
    return this.#marks;
  }

  /** Until `releaseRows` has been called as often, the row of a despawned entity is not reused. */
  holdRows(): void {
    this.#holds++;
  }

  releaseRows(): void {
    if (--this.#holds === 0 && this.#heldRows.length > 0) for (const row of this.#heldRows.splice(0)) this.#free(row);
  }

  #free(row: number): void {
    removeEntity(this.bitecs, row);
    this.alive--;
  }
}
