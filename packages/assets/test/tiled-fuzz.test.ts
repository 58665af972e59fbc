import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { createRandom, UsageError } from '@ttycade/core';
import { expect, test } from 'vitest';
import { folderOf, png } from './files.ts';
import { loadMap } from './maps.ts';
import { layer, objects, properties, tileset, USUAL_MAP } from './tiled.ts';

const PACKED = deflateSync(Uint32Array.of(1, 2)).toString('base64');
const TILE = `<tile id="0">${properties({ collision: 1 })}<animation><frame tileid="1" duration="9"/></animation></tile>`;
const XML = `<map orientation="orthogonal" width="2" height="1" tilewidth="2" tileheight="2">
  ${tileset(`<tileoffset x="1" y="1"/>${TILE}`, 'margin="0" spacing="0" tilerendersize="grid"')}
  <group offsetx="1" tintcolor="#808080">${layer([1, 2], 'width="2" x="0"')}</group>
  <layer><data encoding="base64" compression="zlib"><chunk x="0" y="0" width="2" height="1">${PACKED}</chunk></data></layer>
  <imagelayer x="1" repeatx="1"><image source="set.png" trans="ff00ff"/></imagelayer>
  ${objects('gid="1" x="1" width="4" height="4" rotation="30"', 'name="&#65;"><polygon points="0,0 1,1"/>')}</map>`;
const JSON_MAP = JSON.stringify({
  type: 'map',
  ...USUAL_MAP,
  properties: [{ name: 'loot', type: 'class', value: { odds: 0.5 } }],
  tilesets: [
    {
      firstgid: 1,
      image: 'set.png',
      tilewidth: 2,
      tileheight: 2,
      tiles: [{ id: 1, image: 'set.png', x: 1, width: 2 }],
    },
  ],
  layers: [
    { type: 'group', layers: [{ type: 'tilelayer', data: [1, 2], properties: { collision: true } }] },
    {
      type: 'tilelayer',
      encoding: 'base64',
      compression: 'zlib',
      chunks: [{ x: 0, y: 0, width: 2, height: 1, data: PACKED }],
    },
    { type: 'objectgroup', objects: [{ gid: 1, width: 4, rotation: 30 }, { polyline: [{ x: 1, y: 1 }] }] },
  ],
});

const NUMBERS = ['-1', '0', '0.5', '4294967295', '1e308'];
const RAW_ERROR =
  /Cannot |is not a function|not iterable|Invalid (typed )?array|Invalid code|call stack|NaN|out of range/;

test.each([
  ['XML', XML, /(?<==")[^"]*/g, [...NUMBERS, '', '&#x110000;']],
  ['JSON', JSON_MAP, /(?<=[:[,])("[^"]*"(?!:)|[\d.]+)/g, [...NUMBERS, 'null', '[[]]', '{"toString":1}']],
])(
  'a damaged %s map loads, or is refused by name',
  async (_, text, valuePattern, oddValues) => {
    const random = createRandom(15);
    const splice = (at, length, added) => text.slice(0, at) + added + text.slice(at + length);
    const place = () => random.int(0, text.length - 1);
    const changed = [...text.matchAll(valuePattern)].flatMap((found) =>
      oddValues.map((odd) => splice(found.index, found[0].length, odd)),
    );
    const scrambled = Array.from({ length: 150 }, () =>
      splice(place(), random.int(0, 12), text.slice(place()).slice(0, random.int(0, 12))),
    );

    const folder = folderOf({ 'set.png': await png('abef', 'cdgh'), 'level.tmx': text });
    expect((await loadMap(folder)).layers.length).toBeGreaterThan(2);
    for (const damaged of [...changed, ...scrambled]) {
      writeFileSync(join(folder, 'level.tmx'), damaged);
      await loadMap(folder).catch((error) => {
        expect(error, damaged).toBeInstanceOf(UsageError);
        expect(error.message, damaged).toContain('level.tmx');
        expect(error.message, damaged).not.toMatch(RAW_ERROR);
      });
    }
  },
  60_000,
);
