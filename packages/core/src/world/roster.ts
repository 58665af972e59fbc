import type { Entities, Entity } from './entities.ts';
import type { Snapshot } from './lazy-list.ts';
import { countWhile } from './search.ts';

interface Member {
  readonly entity: Entity;
  readonly birth: number;
}

type Chunk = readonly Member[];

const CHUNK = 256;

/** A query's matches in spawn order, in short lists that never change: one change is cheap, and so is a snapshot. */
export class Roster {
  readonly #entities: Entities;
  readonly #memberAt: (Member | undefined)[];
  #chunks: readonly Chunk[] = [];
  #length: number;

  constructor(entities: Entities, rows: Int32Array) {
    this.#entities = entities;
    this.#memberAt = new Array(entities.capacity);
    this.#length = rows.length;
    const members = Array.from(rows, (row) => this.#enrol(row));
    this.#chunks = Array.from({ length: Math.ceil(rows.length / CHUNK) }, (_, index) =>
      members.slice(index * CHUNK, (index + 1) * CHUNK),
    );
  }

  get first(): Entity | undefined {
    return this.#chunks[0]?.[0].entity;
  }

  /** Takes in a change of that row. */
  update(row: number, matches: boolean): void {
    const old = this.#memberAt[row];
    if (matches && old?.entity === this.#entities.handles[row]) return;
    this.#memberAt[row] = undefined;
    if (old) this.#splice(old.birth, 1);
    if (matches) this.#splice(this.#entities.births[row], 0, this.#enrol(row));
  }

  snapshot(): Snapshot {
    const chunks = this.#chunks;
    return {
      length: this.#length,
      at(index) {
        let [chunk, rest] = [0, index];
        while (rest >= chunks[chunk].length) rest -= chunks[chunk++].length;
        return chunks[chunk][rest].entity;
      },
      copyTo(list) {
        for (const chunk of chunks) for (const { entity } of chunk) list.push(entity);
      },
    };
  }

  #enrol(row: number): Member {
    const member = { entity: this.#entities.handles[row] as Entity, birth: this.#entities.births[row] };
    this.#memberAt[row] = member;
    return member;
  }

  #splice(birth: number, removed: number, ...added: Member[]): void {
    const chunks = this.#chunks;
    const index = Math.max(0, countWhile(chunks, ([oldest]) => oldest.birth <= birth) - 1);
    const old = chunks[index] ?? [];
    const place = countWhile(old, (member) => member.birth < birth);
    const chunk = old.toSpliced(place, removed, ...added);
    const parts = chunk.length > 2 * CHUNK ? [chunk.slice(0, CHUNK), chunk.slice(CHUNK)] : [chunk];
    this.#chunks = chunks.toSpliced(index, 1, ...(chunk.length > 0 ? parts : []));
    this.#length += added.length - removed;
  }
}
