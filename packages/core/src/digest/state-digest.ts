import type { Fields } from '../data/data.ts';
import { instantiate, type Schema } from '../data/schema.ts';
import type { Time } from '../time/time.ts';
import type { SceneWorld } from '../world/scene-world.ts';
import { hashNumber, hashText, hashValue, type Marks, mix } from './hash.ts';

/** What is read of a simulation. */
interface State {
  readonly exitStatus: number | undefined;
  readonly stages: readonly {
    readonly name: string;
    readonly world: SceneWorld;
    readonly context: { readonly time: Time };
  }[];
}

/** What differs between versions of recordings. */
export interface DigestRules {
  readonly marks: Marks;
  /** What is left out of a component or resource: all of it, or some fields. */
  leftOut(schema: Schema): Schema['looks'];
}

export interface Digest {
  /** Of the whole state, and of the digests before it. */
  readonly whole: number;
  /** Of each component and resource alone, by name. One that is absent counts as 0. */
  readonly parts: ReadonlyMap<string, number>;
}

/** The part that is the open scenes, the time and the exit status. No component can have this name. */
export const COURSE = '';

interface Layout {
  readonly name: number;
  readonly isLeftOut: boolean;
  readonly fields: readonly { readonly key: string; readonly name: number; readonly usual: number }[];
  /** Over all who have it, in this pass. */
  sum: number;
}

/**
 * Hashes what a game's course rests on: the open scenes, and the top one's time, entities and resources.
 *
 * Drawing may create a store or a resource sooner than a system would. So parts are summed, which ignores their order,
 * and a field at its default adds nothing. That also lets a game gain a field and still match its old recordings.
 */
export class StateDigest {
  readonly #rules: DigestRules;
  readonly #layouts = new Map<Schema, Layout>();
  /** The objects met in this pass, since many entities may share one, such as a sheet. */
  readonly #hashed = new Map<object, number>();

  constructor(rules: DigestRules) {
    this.#rules = rules;
  }

  of({ stages, exitStatus }: State, previous: number): Digest {
    const { world, context } = stages[stages.length - 1];
    const scenes = stages.map(({ name }) => name);
    const course = hashValue([scenes, context.time.elapsed, exitStatus], this.#rules.marks);
    this.#addEntities(world);
    this.#addResources(world);
    this.#hashed.clear();

    // Without the time, so that this part seldom changes and takes little room in a file.
    const parts = new Map([[COURSE, hashValue([scenes, exitStatus], this.#rules.marks)]]);
    let [entities, resources] = [0, 0];
    for (const [{ kind, name }, layout] of this.#layouts) {
      if (kind === 'resource') resources = (resources + layout.sum) | 0;
      else entities = (entities + layout.sum) | 0;
      parts.set(name, ((parts.get(name) ?? 0) + layout.sum) | 0);
      layout.sum = 0;
    }
    return { whole: mix(mix(mix(previous, course), entities), resources), parts };
  }

  #addEntities(world: SceneWorld): void {
    for (const entity of world.query([])) {
      const identity = hashNumber(entity);
      for (const schema of world.componentsOf(entity)) {
        const layout = this.#layoutOf(schema);
        if (layout.isLeftOut) continue;
        const values = world.get(entity, { schema: schema as Schema<'component'> });
        layout.sum = (layout.sum + mix(mix(identity, layout.name), this.#ofFields(layout, values))) | 0;
      }
    }
  }

  #addResources({ resources }: SceneWorld): void {
    for (const [schema, values] of [...resources.own, ...resources.shared]) {
      const layout = this.#layoutOf(schema);
      layout.sum = (layout.sum + this.#ofFields(layout, values)) | 0;
    }
  }

  #ofFields({ fields }: Layout, values: object): number {
    let sum = 0;
    for (const { key, name, usual } of fields) {
      const hash = this.#ofValue((values as Fields)[key]);
      if (hash !== usual) sum = (sum + mix(name, hash)) | 0;
    }
    return sum;
  }

  #ofValue(value: unknown): number {
    if (typeof value !== 'object' || value === null) return hashValue(value, this.#rules.marks);
    const hash = this.#hashed.get(value) ?? hashValue(value, this.#rules.marks);
    this.#hashed.set(value, hash);
    return hash;
  }

  #layoutOf(schema: Schema): Layout {
    let layout = this.#layouts.get(schema);
    if (!layout) {
      const leftOut = this.#rules.leftOut(schema) || [];
      const defaults = instantiate(schema);
      const checked = Object.entries(defaults).filter(
        ([key]) => leftOut !== true && !leftOut.includes(key) && !this.#rules.marks.isNewer?.(key, defaults),
      );
      const fields = checked.map(([key, value]) => ({
        key,
        name: hashText(`${schema.name}.${key}`),
        usual: hashValue(value, this.#rules.marks),
      }));
      layout = { name: hashText(schema.name), isLeftOut: leftOut === true, fields, sum: 0 };
      this.#layouts.set(schema, layout);
    }
    return layout;
  }
}
