import { inspect } from 'node:util';
import { NO_ENTITY } from '@ttycade/core';
import { Bitmap } from '@ttycade/render';
import { COLORS } from '../../keys/colors.ts';
import type { Line, Span } from '../view/lines.ts';

const DEEPEST = 3;
const MOST_ITEMS = 50;

/** A line for each field. Lists and plain objects that do not fit on theirs are spread over more. */
export function fieldLines(fields: object, width: number, depth = 0): Line[] {
  const entries: [unknown, unknown][] = fields instanceof Map ? [...fields] : Object.entries(listed(fields));
  const indent = ' '.repeat(depth + 3);
  const lines = entries.slice(0, MOST_ITEMS).flatMap(([key, value]): Line[] => {
    const label: Span = [indent + String(key), COLORS.hint];
    const [text, color] = describe(value);
    const room = Math.max(4, width - label[0].length - 1);
    if (text.length <= room) return [{ left: [label], right: [[text, color]] }];
    if (depth < DEEPEST && isContainer(value)) return [{ left: [label] }, ...fieldLines(value, width, depth + 1)];
    return [{ left: [label], right: [[`${text.slice(0, room - 1)}…`, color]] }];
  });
  const more = entries.length - MOST_ITEMS;
  return more > 0 ? [...lines, { left: [[`${indent}and ${more} more`, COLORS.hint]] }] : lines;
}

function listed(fields: object): object {
  return fields instanceof Set ? [...fields] : fields;
}

function isContainer(value: unknown): value is object {
  const isPlain = typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
  return isPlain || Array.isArray(value) || value instanceof Map || value instanceof Set;
}

function describe(value: unknown): Span {
  if (value === NO_ENTITY) return ['no entity', COLORS.hint];
  if (typeof value === 'number') return [Number.isInteger(value) ? String(value) : value.toFixed(3), COLORS.yellow];
  if (typeof value === 'boolean') return [String(value), value ? COLORS.green : COLORS.hint];
  if (value instanceof Bitmap) return [`Bitmap ${value.width}x${value.height}`];
  const text = inspect(value, { depth: 1, breakLength: Number.POSITIVE_INFINITY, compact: true, maxArrayLength: 20 });
  return [text.replaceAll('\n', ' '), typeof value === 'string' ? COLORS.green : undefined];
}
