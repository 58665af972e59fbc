import type { Fields } from '../data/data.ts';
import { copyHanded } from '../data/repeats.ts';
import { checkValue, type Described, instantiate, type Schema, type Value } from '../data/schema.ts';

/** In a live resource that is handed on whole, `undefined` is a value. In any other object it leaves the field out. */
const live = new WeakSet<object>();

/** One scene's resources, and through them those that the whole game shares. */
export class Resources {
  readonly own = new Map<Schema, object>();
  readonly shared: Map<Schema, object>;

  constructor(shared: Map<Schema, object>) {
    this.shared = shared;
  }

  get<T extends object>(resource: Described<'resource', T>): T {
    const schema = resource?.schema;
    if (schema?.kind !== 'resource') {
      const { kind, name } = (schema ?? {}) as Partial<Schema>;
      if (kind === 'save') throw new Error(`"${name}" is a save, not a resource. Read it with saves.get().`);
      throw new Error(`Expected a resource from defineResource(), but got ${schema?.name ?? typeof resource}.`);
    }
    const values = schema.scope === 'game' ? this.shared : this.own;
    let instance = values.get(schema);
    if (!instance) {
      instance = instantiate(schema);
      live.add(instance);
      values.set(schema, instance);
    }
    return instance as T;
  }

  /** Containers are copied, or play in the next scene would change the save or the test that they came from. */
  set(resources: readonly Value<'resource'>[]): void {
    const writes = resources.flatMap((resource) => {
      checkValue(resource, 'resource');
      const { schema, values } = resource;
      const target = this.get(resource) as Fields;
      const fields = Object.keys(schema.defaults).filter((field) => values[field] !== undefined || live.has(values));
      return fields.map((field) => ({ target, field, given: values[field] }));
    });
    const copies = copyHanded(writes.map(({ given }) => given));
    for (const [index, { target, field }] of writes.entries()) target[field] = copies[index];
  }
}
