import { quote, unknownName } from '@ttycade/core';
import type { Tile } from '@ttycade/render';
import type { LdtkOptions } from './options.ts';
import type { LayerDefinition, ProjectData } from './schema.ts';

export type Rules = NonNullable<LdtkOptions['collision']>;
type Value = LayerDefinition['intGridValues'][number];

const KINDS = ['solid', 'one-way', 'ladder', 'none'];
/** LDtk has no notion of collision, so names that plainly say it stand in. */
const USUAL: readonly (readonly [RegExp, Rules[string]])[] = [
  [/^(solid|wall|ground|collision|collider)s?$/, 'solid'],
  [/^oneway(platform)?s?$/, 'one-way'],
  [/^ladders?$/, 'ladder'],
  [/^(water|lava)$/, 'none'],
];

export function groupOf(layer: LayerDefinition, { groupUid }: Value): string {
  return layer.intGridValuesGroups.find(({ uid }) => uid === groupUid)?.identifier ?? '';
}

/** The first name that has a rule decides. For each name, the game's rule comes before the usual one. */
export function collisionByNames(names: readonly string[], rules: Rules): Tile['collision'] {
  for (const name of names) {
    const word = name.toLowerCase().replace(/[-_ ]/g, '');
    const rule = Object.hasOwn(rules, name) ? rules[name] : USUAL.find(([pattern]) => pattern.test(word))?.[1];
    if (rule) return rule === 'none' ? undefined : rule;
  }
  return undefined;
}

export function checkRules(rules: Rules, { layers, tilesets }: ProjectData['defs']): void {
  const values = layers.flatMap((layer) => layer.intGridValues.flatMap((value) => namesOf(layer, value)));
  const tags = tilesets.flatMap(({ enumTags }) => enumTags.map(({ enumValueId }) => enumValueId));
  const names = [...new Set([...values, ...tags])];
  for (const [name, rule] of Object.entries(rules)) {
    if (!names.includes(name)) throw new Error(unknownName('IntGrid name', name, names));
    if (typeof rule === 'object' && rule !== null) continue;
    if (!KINDS.includes(rule)) throw new Error(`${quote(name)}: ${unknownName('collision', String(rule), KINDS)}`);
  }
}

/** From the narrowest to the widest. */
export function namesOf(layer: LayerDefinition, value: Value): string[] {
  const names = [`${layer.identifier}/${value.value}`, value.identifier, groupOf(layer, value), layer.identifier];
  return names.filter((name) => name !== '');
}
