import { copyData, type Fields } from '../data/data.ts';
import { checkValue, type Described, instantiate, type Schema, type Value } from '../data/schema.ts';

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
    if (!values.has(schema)) values.set(schema, instantiate(schema));
    return values.get(schema) as T;
  }

  /** Containers are copied, or play in the next scene would change the save or the test that they came from. */
  set(value: Value<'resource'>): void {
    checkValue(value, 'resource');
    const target = this.get(value) as Fields;
    for (const [field, given] of Object.entries(value.values)) if (given !== undefined) target[field] = copyData(given);
  }
}
