// The XML parser is slow to import, so reach this file only through `import()`.
import { quote } from '@ttycade/core';
import { XMLParser, XMLValidator } from 'fast-xml-parser';

export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly Element[];
  readonly text: string;
}

/** A node as the parser gives it when it keeps their order: its name is the key that is not `:@`. */
type Node = { ':@'?: Record<string, string>; '#text'?: string } & Record<string, unknown>;

const NAMED_ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
/** The parser builds text a character at a time, which takes gigabytes for a large layer, so it is given a marker. */
const LONG_TEXT = />([\w\s,+/=]{256}[\w\s,+/=]*)</g;
const LAST_CODE_POINT = 0x10ffff;
const MOST_DEPTH = 100;
const MARKER = /\0(\d+)\0/g;

/** The root element of an XML text. */
export function parseXml(text: string): Element {
  if (text.includes('\0')) throw new Error('The XML is damaged: it holds a zero byte. Save or copy the file again.');
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) {
    const { msg, line } = verdict.err;
    if (/^(Invalid '\[|Unclosed tag)/.test(msg) || !text.trimEnd().endsWith('>')) {
      throw new Error('The XML is cut short. Save or copy the file again.');
    }
    throw new Error(`The XML is not valid at line ${line}: ${quote(msg)}.`);
  }
  const ignore = (): void => {};
  const parser = new XMLParser({
    preserveOrder: true,
    maxNestedTags: MOST_DEPTH,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    parseTagValue: false,
    trimValues: false,
    ignoreDeclaration: true,
    ignorePiTags: true,
    // Tiled declares no entities, so none are expanded, and a text can never grow.
    entityDecoder: {
      decode,
      addInputEntities: ignore,
      setExternalEntities: ignore,
      setXmlVersion: ignore,
      reset: ignore,
    },
  });
  const longTexts: string[] = [];
  const marked = text.replace(LONG_TEXT, (_, long: string) => `>\0${longTexts.push(long) - 1}\0<`);
  return toElement('', parseNodes(parser, marked), longTexts).children[0];
}

function parseNodes(parser: XMLParser, text: string): Node[] {
  try {
    return parser.parse(text);
  } catch (cause) {
    const { message } = cause as Error;
    if (message.startsWith('The XML')) throw cause;
    if (/nested tags/.test(message)) {
      throw new Error(`The XML is nested past the limit of ${MOST_DEPTH} levels. Use fewer groups within groups.`);
    }
    throw new Error(`The XML is not valid: ${quote(message)}.`, { cause });
  }
}

function decode(text: string): string {
  return text.replace(/&(#?\w+);/g, (entity, name: string) => {
    const code = name.startsWith('#') ? Number(`0${name.slice(1)}`) : Number.NaN;
    const known = code <= LAST_CODE_POINT ? String.fromCodePoint(code) : NAMED_ENTITIES.get(name);
    if (known && known !== '\0') return known;
    throw new Error(`The XML entity ${quote(entity)} is not supported. Write its text in its place.`);
  });
}

function toElement(
  name: string,
  nodes: readonly Node[],
  longTexts: readonly string[],
  attributes: Element['attributes'] = {},
): Element {
  const children: Element[] = [];
  let text = '';
  for (const node of nodes) {
    const key = Object.keys(node).find((key) => key !== ':@') ?? '#text';
    if (key === '#text') text += node[key] ?? '';
    else children.push(toElement(key, node[key] as Node[], longTexts, node[':@']));
  }
  return { name, attributes, children, text: text.replace(MARKER, (_, index: string) => longTexts[Number(index)]) };
}
