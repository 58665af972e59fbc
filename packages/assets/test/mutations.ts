import type { Random } from '@ttycade/core';

/** Makes one damaged copy of a file. */
export type Mutation = (original: Buffer, random: Random) => Buffer;

const ODD_INTEGERS = [0, 1, 2, 0x7f, 0x80, 0xff, 0x100, 0x7fff, 0x8000, 0xffff, 0x7fffffff, 0x80000000, 0xffffffff];
const ODD_NUMBERS = ['-1', '0', '1', '0.5', '255', '65536', '2147483648', '4294967295', '-1e9', '1e308'];
const ODD_JSON = [null, true, '', 'x', '__proto__', 'constructor', [], [[]], [null], {}, { toString: 1 }];
const ODD_ATTRIBUTES = [...ODD_NUMBERS, '', 'x', 'NaN', '__proto__', 'constructor', '&#x110000;'];
const HEADER_BYTES = 160;

const oneOf = <Item>(items: readonly Item[], random: Random): Item => items[random.int(0, items.length - 1)];

function upToThree(edit: Mutation): Mutation {
  return (original, random) => {
    let file = original;
    for (let left = oneOf([1, 1, 2, 3], random); left > 0 && file.length > 0; left--) file = edit(file, random);
    return file;
  };
}

function replaceOne(file: Buffer, pattern: RegExp, random: Random, change: (found: string) => string): Buffer {
  const text = file.toString('latin1');
  const matches = [...text.matchAll(pattern)];
  if (matches.length === 0) return file;
  const { 0: found, index } = oneOf(matches, random);
  return Buffer.from(text.slice(0, index) + change(found) + text.slice(index + found.length), 'latin1');
}

/** Flips bits, writes odd little-endian integers, and cuts, drops or repeats stretches. Half fall in the header. */
export const mutateBytes: Mutation = upToThree((original, random) => {
  const file = Buffer.from(original);
  const at = random.int(0, Math.min(file.length, oneOf([HEADER_BYTES, file.length], random)) - 1);
  const end = at + random.int(1, 16);
  const kind = random.int(0, 9);
  if (kind === 0) return file.subarray(0, at);
  if (kind === 1) return Buffer.concat([file.subarray(0, at), file.subarray(end)]);
  if (kind === 2) return Buffer.concat([file.subarray(0, end), file.subarray(at)]);
  if (kind < 5) file[at] ^= 1 << random.int(0, 7);
  else if (kind === 5) file[at] = random.int(0, 255);
  else {
    const size = Math.min(oneOf([1, 2, 4], random), file.length - at);
    file.writeUIntLE(oneOf(ODD_INTEGERS, random) % 256 ** size, at, size);
  }
  return file;
});

/** Swaps numbers that are written as text for odd ones. */
export const mutateNumbers: Mutation = upToThree((file, random) =>
  replaceOne(file, /\d+/g, random, () => oneOf(ODD_NUMBERS, random)),
);

/** Drops a value at any depth, or swaps it for an odd one or for another in the file. The result is still JSON. */
export const mutateJson: Mutation = upToThree((file, random) => {
  const root = JSON.parse(file.toString().trimStart());
  // Grouped by name, so that a long list of tiles does not draw all the mutations.
  const places = new Map<string, [object, string][]>();
  const visit = (owner: unknown, path: string): void => {
    if (typeof owner !== 'object' || owner === null) return;
    for (const [key, value] of Object.entries(owner)) {
      const name = `${path}.${Array.isArray(owner) ? '' : key}`;
      if (!places.has(name)) places.set(name, []);
      places.get(name)?.push([owner, key]);
      visit(value, name);
    }
  };
  visit(root, '');
  if (places.size === 0) return file;
  const anyPlace = (): [object, string] => oneOf(oneOf([...places.values()], random), random);
  const [owner, key] = anyPlace();
  const kind = random.int(0, 5);
  if (kind === 0) Reflect.deleteProperty(owner, key);
  else if (kind === 1) Reflect.set(owner, key, structuredClone(Reflect.get(...anyPlace())));
  else Reflect.set(owner, key, kind < 4 ? Number(oneOf(ODD_NUMBERS, random)) : oneOf(ODD_JSON, random));
  return Buffer.from(JSON.stringify(root));
});

/** Swaps an attribute's value or an element's text for an odd one, drops an attribute, or drops or repeats a leaf. */
export const mutateXml: Mutation = upToThree((file, random) => {
  const kind = random.int(0, 5);
  if (kind === 0) return replaceOne(file, /\s[\w:]+="[^"]*"/g, random, () => '');
  if (kind === 1) return replaceOne(file, /<[^<>]+\/>/g, random, (leaf) => leaf.repeat(oneOf([0, 2], random)));
  const values = kind === 2 ? /(?<=>)\s*[^<\s][^<]*/g : /(?<==")[^"]*/g;
  return replaceOne(file, values, random, () => oneOf(ODD_ATTRIBUTES, random));
});
