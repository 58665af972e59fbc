import { unknownName } from '../errors/messages.ts';
import { isCopied, isMarkedAsReference } from './copy.ts';
import { type Fields, isPlainObject } from './data.ts';
import { Factory } from './factory.ts';
import { copyDefaults } from './repeats.ts';
import { ReusableValue } from './reusable-value.ts';

export type Kind = 'component' | 'tag' | 'resource' | 'event' | 'save';

/** The name and fields of a component, resource or event. It is their identity, and holds no game's state. */
export interface Schema<K extends Kind = Kind, T extends object = object> {
  readonly kind: K;
  readonly name: string;
  readonly defaults: Readonly<T>;
  /** A resource with the scope `game` outlives scenes. */
  readonly scope?: 'scene' | 'game';
  /** The version of a save's data. */
  readonly version?: number;
  /** What recordings do not check: all of it, or these fields. */
  readonly looks?: boolean | readonly string[];
}

/** What only decides how a game looks, so that a change to it breaks no recording: `true` for all, or some fields. */
export type Looks<T> = boolean | readonly NoInfer<keyof T & string>[];

/** Anything that stands for a schema. */
export interface Described<K extends Kind = Kind, T extends object = object> {
  readonly schema: Schema<K, T>;
}

/** What calling a definition gives: `Position({ x: 3 })`. */
export interface Value<K extends Kind = Kind> extends Described<K> {
  readonly values: Fields;
}

/** A schema that is called with the fields that differ from its defaults. */
export interface Definition<K extends Kind, T extends object> extends Described<K, T> {
  (values?: Partial<T>): Value<K>;
}

const NO_VALUES: Fields = Object.freeze({});

export function define<K extends Kind, T extends object>(schema: Schema<K, T>): Definition<K, T> {
  const { kind, name, defaults } = schema;
  if (typeof name !== 'string' || name === '') throw new Error(`The first argument must be the ${kind}'s name.`);
  if (!isPlainObject(defaults)) {
    throw new Error(`The defaults of ${name} must be an object of fields, such as { value: 0 }.`);
  }
  checkLooks(schema);
  const create = (values: Fields = NO_VALUES): Value<K> => {
    const withData = checkValues(schema, values);
    return withData ? new ReusableValue(schema, values, withData) : { schema, values };
  };
  return Object.assign(create, { schema });
}

function checkLooks({ name, defaults, looks = false }: Schema): void {
  if (typeof looks === 'boolean') return;
  if (!Array.isArray(looks)) throw new Error(`The looks of ${name} must be true, or a list of its fields' names.`);
  for (const field of looks) {
    if (!Object.hasOwn(defaults, field)) throw new Error(unknownName(`${name} field`, field, Object.keys(defaults)));
  }
}

/** Gives the fields that hold data to copy, if there are any. */
function checkValues({ kind, name, defaults }: Schema, values: Fields): string[] | undefined {
  if (typeof values !== 'object' || values === null) {
    throw new Error(`${name}() takes an object with any of these fields: ${Object.keys(defaults).join(', ')}.`);
  }
  let withData: string[] | undefined;
  for (const field in values) {
    const fallback = (defaults as Fields)[field];
    if (fallback === undefined && !(field in defaults)) {
      if (hasEveryField(values, defaults)) continue;
      throw new Error(unknownName(`${name} field`, field, Object.keys(defaults)));
    }
    const value = values[field];
    if (typeof value === 'number' && !Number.isNaN(value)) continue;
    if (Number.isNaN(value) && (kind === 'component' || kind === 'resource') && !Number.isNaN(fallback)) {
      throw new Error(`${name}.${field} was given NaN. Look for a missing value, as in Number(undefined), or 0 / 0.`);
    }
    if (typeof fallback === 'number' && typeof value !== 'number' && value !== undefined) {
      throw new Error(`${name}.${field} must be a number, as its default is, but it was given a ${typeof value}.`);
    }
    if (!isCopied(value) || isMarkedAsReference(fallback)) continue;
    if (value instanceof Factory) throw new Error(`factory() is for defaults. Give ${name}.${field} the value itself.`);
    withData = withData ? [...withData, field] : [field];
  }
  return withData;
}

const addedFields = new WeakMap<object, readonly string[]>();

/** Marks fields that a built-in definition gained after its release, so that values which were whole still are. */
export function markAsAdded({ schema }: Described, ...fields: string[]): void {
  addedFields.set(schema.defaults, fields);
}

/** Then its other fields are no misspellings: it is a wider thing, as a map's object is wider than a position. */
function hasEveryField(values: Fields, defaults: object): boolean {
  const fields = Object.keys(defaults);
  return fields.length > 0 && fields.every((field) => field in values || addedFields.get(defaults)?.includes(field));
}

/** The fields for one use of an event. */
export function useValues(value: Value): Fields {
  return value instanceof ReusableValue ? value.use() : value.values;
}

/** Refuses anything but a value of the given kinds. Forgetting to call the definition is the usual slip. */
export function checkValue(value: Value, kind: Kind, otherKind?: Kind): void {
  const schema = value?.schema;
  if (!schema) throw new Error(`Expected a ${kind}, made by calling its definition, but got ${typeof value}.`);
  if (typeof value === 'function') throw new Error(`Call the ${kind}: write ${schema.name}(), not ${schema.name}.`);
  if (schema.kind !== kind && schema.kind !== otherKind) {
    throw new Error(`${schema.name} is declared as a ${schema.kind}, but a ${kind} is needed here.`);
  }
}

/** A new object with the given values, and copies of the defaults for the rest. */
export function instantiate<T extends object>({ defaults }: Schema<Kind, T>, values: Fields = NO_VALUES): T {
  const instance: Fields = {};
  const copied: string[] = [];
  for (const field in defaults) {
    const given = values[field];
    instance[field] = given === undefined ? defaults[field] : given;
    if (given === undefined && isCopied(instance[field])) copied.push(field);
  }
  if (copied.length === 0) return instance as T;
  // Together, so that a field that points into another still does.
  const copies = copyDefaults(copied.map((field) => instance[field]));
  for (let index = 0; index < copies.length; index++) instance[copied[index]] = copies[index];
  return instance as T;
}
