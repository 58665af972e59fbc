import { inspect } from 'node:util';
import { Member, NO_ENTITY } from '@ttycade/core';
import { Bitmap } from '@ttycade/graphics';
import { COLORS } from '../../keys/colors.ts';
import type { Span } from '../lines.ts';

/** An entry in the world's tree. Its text is made only if it shows, as there may be thousands. */
export interface Branch {
  /** Unique among its siblings, and the same from tick to tick and after a re-run. */
  readonly key: string;
  readonly startsOpen?: boolean;
  label(): Span[];
  value?(): Span;
  readonly children?: () => Branch[];
}

const MOST_FIELDS = 1000;
const ONE_LINE = { depth: 0, breakLength: Number.POSITIVE_INFINITY, compact: true, maxArrayLength: 20 };

/** The fields of an object, or the items of a collection. */
export function fieldsOf(owner: object): Branch[] {
  const entries = entriesOf(owner);
  const fields = entries.slice(0, MOST_FIELDS).map(
    ([name, value], index): Branch => ({
      key: String(index),
      label: () => [[typeof name === 'string' ? name : describe(name)[0], COLORS.hint]],
      value: () => describe(value),
      children: hasFields(value) ? () => fieldsOf(value) : undefined,
    }),
  );
  const more = entries.length - MOST_FIELDS;
  return more > 0 ? [...fields, { key: 'more', label: () => [[`and ${more} more`, COLORS.hint]] }] : fields;
}

function entriesOf(owner: object): [unknown, unknown][] {
  return owner instanceof Map ? [...owner] : Object.entries(owner instanceof Set ? [...owner] : owner);
}

function hasFields(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || value instanceof Bitmap || value instanceof Member) return false;
  if (value instanceof Map || value instanceof Set) return value.size > 0;
  return 'length' in value ? value.length !== 0 : Object.keys(value).length > 0;
}

function describe(value: unknown): Span {
  if (value === NO_ENTITY) return ['no entity', COLORS.hint];
  if (typeof value === 'number') return [Number.isInteger(value) ? String(value) : value.toFixed(3), COLORS.yellow];
  if (typeof value === 'boolean') return [String(value), value ? COLORS.green : COLORS.hint];
  if (value instanceof Member) return [`${value.name} (id ${value.id})`];
  if (value instanceof Bitmap) return [`Bitmap ${value.width}x${value.height}`];
  return [inspect(value, ONE_LINE).replaceAll('\n', ' '), typeof value === 'string' ? COLORS.green : undefined];
}
