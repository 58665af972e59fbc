import { quote } from '@ttycade/core';
import type { GenericSchema } from 'valibot';
import { checkShape, parseJson } from '../../files/json.ts';
import { readBytes } from '../../files/read.ts';
import { decodeText, peekText } from '../../files/text.ts';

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
  const { type = kind } = Object(data);
  if (type !== kind) throw new Error(`This is not a Tiled ${kind}: its type is ${quote(type)}.`);
  return checkShape(schema, data, `a Tiled ${kind}`);
}
