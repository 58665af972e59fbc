// The plain values of Tiled's files. XML has them all as text.
import type { Properties } from '@ttycade/render';
import * as v from 'valibot';

type Schema<Value> = v.GenericSchema<unknown, Value>;

const toNumber = (value: unknown): unknown =>
  typeof value === 'string' && value.trim() !== '' && Number.isFinite(Number(value)) ? Number(value) : value;

export const NUMBER: Schema<number> = v.pipe(v.unknown(), v.transform(toNumber), v.number(), v.finite());
/** A place, size, angle or factor, small enough that sums and products of them stay finite. */
export const MEASURE: Schema<number> = v.pipe(NUMBER, v.minValue(-1e15), v.maxValue(1e15));
export const INTEGER: Schema<number> = v.pipe(MEASURE, v.integer());
export const COUNT: Schema<number> = v.pipe(INTEGER, v.minValue(0));
export const SIDE: Schema<number> = v.pipe(INTEGER, v.minValue(1));

export const FLAG: Schema<boolean> = v.pipe(
  v.union([v.boolean(), v.picklist(['0', '1', 'false', 'true', 0, 1])]),
  v.transform((flag) => flag === 'true' || Number(flag) === 1),
);

/** Tiled puts a colour's alpha first, and may leave out the `#`. */
export const COLOR: Schema<string> = v.pipe(
  v.string(),
  v.regex(/^#?([\da-f]{2})?[\da-f]{6}$/i),
  v.transform((color) => color.replace(/^#?(..)?(.{6})$/, '#$2$1')),
);

/** Before Tiled 1.2, JSON has a table of values in place of a list, as the members of a class still do. */
export const PROPERTIES: Schema<Properties> = v.lazy((given) =>
  Array.isArray(given)
    ? v.pipe(
        v.array(PROPERTY),
        v.transform((list) => Object.fromEntries(list.map(({ name, value }) => [name, value]))),
      )
    : TABLE,
);

const TABLE: Schema<Properties> = v.record(
  v.string(),
  v.lazy(() => UNTYPED),
);

const LIST: Schema<Properties[string]> = v.array(
  v.pipe(
    v.lazy(() => PROPERTY),
    v.transform(({ value }) => value),
  ),
);

const UNTYPED: Schema<Properties[string]> = v.lazy((given) =>
  Array.isArray(given) ? LIST : v.union([v.string(), v.number(), v.boolean(), TABLE]),
);

const BY_TYPE = new Map<unknown, Schema<Properties[string]>>([
  ['int', NUMBER],
  ['float', NUMBER],
  ['object', NUMBER],
  ['bool', FLAG],
  ['color', v.union([v.literal(''), COLOR])],
  ['class', PROPERTIES],
]);

const PROPERTY: Schema<{ name: string; value: Properties[string] }> = v.lazy((given) =>
  v.object({ name: v.optional(v.string(), ''), value: BY_TYPE.get(Object(given).type) ?? UNTYPED }),
);
