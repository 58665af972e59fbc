import { Copier, copyEach, isShortFlatList } from './copy.ts';
import { type Fields, isPlainObject } from './data.ts';

const MUCH_WORK = 256;

/**
 * Data so large that it is put aside only for the first part that holds it. Many parts that are each used once may
 * point to one level or graph, and must not each pay for a copy. If such a part is used again, it copies what is there then.
 */
const large = new WeakSet<object>();

const isConstant = (value: object): boolean => Object.isFrozen(value) && (Array.isArray(value) || isPlainObject(value));
const isConstantOrLarge = (value: object): boolean => isConstant(value) || large.has(value);

/** A part or an event that was given data. Its first use gets that data, and later uses get copies of it as it was then. */
export class ReusableValue<S> {
  readonly schema: S;
  readonly values: Fields;
  readonly #fields: readonly string[];
  #given: unknown[] | undefined;
  #untouched: unknown[] | undefined;

  /** `fields` are those that hold data. */
  constructor(schema: S, values: Fields, fields: readonly string[]) {
    this.schema = schema;
    this.values = values;
    this.#fields = fields;
  }

  use(): Fields {
    const given = new Array<unknown>(this.#fields.length);
    let isFirst = false;
    for (let index = 0; index < given.length; index++) {
      given[index] = this.values[this.#fields[index]];
      isFirst ||= given[index] !== this.#given?.[index];
    }
    if (isFirst || !this.#untouched) {
      this.#given = given;
      this.#untouched = putAside(given);
      return this.values;
    }
    const copies = copyEach(this.#untouched.slice(), isConstant);
    const values = { ...this.values };
    for (let index = 0; index < copies.length; index++) values[this.#fields[index]] = copies[index];
    return values;
  }
}

function putAside(given: unknown[]): unknown[] {
  if (given.length === 1 && isShortFlatList(given[0])) return isConstant(given[0]) ? given : [given[0].slice()];
  const copier = new Copier(isConstantOrLarge);
  const copies = copier.copyEach([...given]);
  if (copier.work > MUCH_WORK) for (const original of copier.copies.keys()) large.add(original);
  return copies;
}
