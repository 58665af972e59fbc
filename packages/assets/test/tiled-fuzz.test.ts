import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { folderOf, png } from './files.ts';
import { fuzz } from './fuzz.ts';
import { loadMap } from './maps.ts';
import { mutateBytes, mutateJson, mutateXml } from './mutations.ts';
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

test.each([
  ['XML', XML, mutateXml],
  ['JSON', JSON_MAP, mutateJson],
])(
  'a damaged %s map loads, or is refused by name',
  async (_, text, mutation) => {
    const folder = folderOf({ 'set.png': await png('abef', 'cdgh'), 'level.tmx': text });
    expect((await loadMap(folder)).layers.length).toBeGreaterThan(2);
    const load = () =>
      loadMap(folder).catch((error) => {
        expect(error.message).not.toMatch(/(?<!")NaN|out of range/);
        throw error;
      });
    await fuzz(join(folder, 'level.tmx'), load, { mutations: [mutation, mutation, mutateBytes], runs: 250 });
  },
  60_000,
);
