import type { Fields } from '../data/data.ts';
import { instantiate, type Schema } from '../data/schema.ts';
import type { Time } from '../time/time.ts';
import type { SceneWorld } from '../world/scene-world.ts';
import { hashNumber, hashText, hashValue, mix } from './hash.ts';

/** What is read of a simulation. */
interface State {
  readonly exitStatus: number | undefined;
  readonly stages: readonly {
    readonly name: string;
    readonly world: SceneWorld;
    readonly context: { readonly time: Time };
  }[];
}

interface Layout {
  readonly name: number;
  readonly fields: readonly { readonly key: string; readonly name: number; readonly usual: number }[];
}

/**
 * Hashes what a game's course rests on: the open scenes, and the top one's time, entities and resources.
 *
 * Drawing may create a store or a resource sooner than a system would. So parts are summed, which ignores their order,
 * and a field at its default adds nothing. That also lets a game gain a field and still match its old recordings.
 */
export class StateDigest {
  readonly #ignored: readonly string[];
  readonly #layouts = new Map<Schema, Layout>();
  /** The objects met in this pass, since many entities may share one, such as a sheet. */
  readonly #hashed = new Map<object, number>();

  /** `ignored` names the components and resources to leave out. */
  constructor(ignored: readonly string[]) {
    this.#ignored = ignored;
  }

  of({ stages, exitStatus }: State, previous: number): number {
    const { world, context } = stages[stages.length - 1];
    const course = [stages.map(({ name }) => name), context.time.elapsed, exitStatus];
    const digest = mix(mix(mix(previous, hashValue(course)), this.#ofEntities(world)), this.#ofResources(world));
    this.#hashed.clear();
    return digest;
  }

  #ofEntities(world: SceneWorld): number {
    let sum = 0;
    for (const entity of world.query([])) {
      const identity = hashNumber(entity);
      for (const schema of world.componentsOf(entity)) {
        if (this.#ignored.includes(schema.name)) continue;
        const layout = this.#layoutOf(schema);
        const values = world.get(entity, { schema: schema as Schema<'component'> });
        sum = (sum + mix(mix(identity, layout.name), this.#ofFields(layout, values))) | 0;
      }
    }
    return sum;
  }

  #ofResources({ resources }: SceneWorld): number {
    let sum = 0;
    for (const [schema, values] of [...resources.own, ...resources.shared]) {
      if (!this.#ignored.includes(schema.name)) sum = (sum + this.#ofFields(this.#layoutOf(schema), values)) | 0;
    }
    return sum;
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
    if (typeof value !== 'object' || value === null) return hashValue(value);
    const hash = this.#hashed.get(value) ?? hashValue(value);
    this.#hashed.set(value, hash);
    return hash;
  }

  #layoutOf(schema: Schema): Layout {
    let layout = this.#layouts.get(schema);
    if (!layout) {
      const fields = Object.entries(instantiate(schema)).map(([key, value]) => ({
        key,
        name: hashText(`${schema.name}.${key}`),
        usual: hashValue(value),
      }));
      layout = { name: hashText(schema.name), fields };
      this.#layouts.set(schema, layout);
    }
    return layout;
  }
}
