import { Copier, isShortFlatList } from './copy.ts';
import { type Fields, isPlainObject } from './data.ts';

const MUCH_WORK = 256;

/**
 * Data so large that it is put aside only for the first part that holds it. Many parts that are each used once may
 * point to one level or graph, and must not each pay for a copy. If such a part is used again, it copies what is there then.
 */
const large = new WeakSet<object>();

/** An object with a method is a thing, like an instance of a class: its closures would not follow a copy. */
function isConstant(value: object): boolean {
  if (Array.isArray(value)) return Object.isFrozen(value);
  if (!isPlainObject(value)) return false;
  const isMethod = (key: string): boolean => typeof Object.getOwnPropertyDescriptor(value, key)?.value === 'function';
  return Object.isFrozen(value) || Object.keys(value).some(isMethod);
}

const isConstantOrLarge = (value: object): boolean => large.has(value) || isConstant(value);

/** A part or an event that was given data. Its first use gets that data, and later uses get copies of it as it was then. */
export class ReusableValue<S> {
  readonly schema: S;
  readonly values: Fields;
  readonly #fields: readonly string[];
  #given: unknown[] | undefined;
  #untouched: unknown[] | undefined;
  /** What was put aside, by original. Missing for one flat list. */
  #aside: Map<object, object> | undefined;

  /** `fields` are those that hold data. */
  constructor(schema: S, values: Fields, fields: readonly string[]) {
    this.schema = schema;
    this.values = values;
    this.#fields = fields;
  }

  /** `shared` has the copies, by original, that the parts of one recipe have made, so that they go on sharing. */
  use(shared?: Map<object, object>): Fields {
    const given = new Array<unknown>(this.#fields.length);
    let isFirst = false;
    for (let index = 0; index < given.length; index++) {
      given[index] = this.values[this.#fields[index]];
      isFirst ||= given[index] !== this.#given?.[index];
    }
    if (isFirst || !this.#untouched) {
      this.#given = given;
      this.#putAside(given);
      return this.values;
    }
    const copies = this.#copy(given, this.#untouched, shared);
    const values = { ...this.values };
    for (let index = 0; index < copies.length; index++) values[this.#fields[index]] = copies[index];
    return values;
  }

  #putAside(given: unknown[]): void {
    if (given.length === 1 && isShortFlatList(given[0]) && !isConstant(given[0])) {
      this.#untouched = [given[0].slice()];
      this.#aside = undefined;
      return;
    }
    const copier = new Copier(isConstantOrLarge);
    this.#untouched = copier.copyEach([...given]);
    this.#aside = copier.copies;
    if (copier.work > MUCH_WORK) for (const original of copier.copies.keys()) large.add(original);
  }

  #copy(given: unknown[], untouched: unknown[], shared?: Map<object, object>): unknown[] {
    if (!this.#aside) {
      const list = shared?.get(given[0] as object) ?? (untouched[0] as unknown[]).slice();
      shared?.set(given[0] as object, list);
      return [list];
    }
    const copier = new Copier(isConstant);
    for (const [original, copy] of shared ?? []) copier.copies.set(this.#aside.get(original) ?? original, copy);
    const copies = copier.copyEach(untouched.slice());
    for (const [original, aside] of this.#aside) {
      const copy = copier.copies.get(aside);
      if (copy) shared?.set(original, copy);
    }
    return copies;
  }
}
