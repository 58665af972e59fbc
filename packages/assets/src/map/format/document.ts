import { quote } from '@ttycade/core';
import type { GenericSchema } from 'valibot';
import { checkShape, parseJson } from '../../files/json.ts';
import { readBytes } from '../../files/read.ts';
import { decodeText, peekText } from '../../files/text.ts';

const MOST_DEPTH = 256;

/** Reads one of Tiled's files, whose content says whether it is XML or JSON. Call it inside `aboutFile`. */
export async function readDocument<Shape>(
  path: string,
  kind: 'map' | 'tileset' | 'template',
  schema: GenericSchema<unknown, Shape>,
): Promise<Shape> {
  const bytes = await readBytes(path);
  const [first] = peekText(bytes);
  if (first !== '<' && first !== '{') throw new Error(`This is not a Tiled ${kind}. Save it in Tiled as XML or JSON.`);
  const text = decodeText(bytes).trimStart();
  const data = first === '<' ? (await import('./from-xml.ts')).fromXml(text) : parseJson(text);
  checkDepth(data, 0);
  const { type = kind } = Object(data);
  if (type !== kind) {
    throw new Error(`This is not a Tiled ${kind}: its type is ${typeof type === 'string' ? quote(type) : 'not text'}.`);
  }
  return checkShape(schema, data, `a Tiled ${kind}`);
}

/** Groups and properties are read by recursion, which must not run out of stack. */
function checkDepth(value: unknown, depth: number): void {
  if (depth > MOST_DEPTH) {
    throw new Error(`Its parts are nested past the limit of ${MOST_DEPTH} levels. Use fewer groups within groups.`);
  }
  for (const part of Array.isArray(value) ? value : Object.values(value ?? {})) {
    if (typeof part === 'object') checkDepth(part, depth + 1);
  }
}
