import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import zlib from 'node:zlib';
import { loadImage } from '@ttycade/assets';
import { Bitmap } from '@ttycade/graphics';
import { expect, test } from 'vitest';
import { copy } from '../../../test/support/copy.ts';
import { corpusPath, describeCorpus } from '../../../test/support/corpus.ts';
import { folderOf, SAVED_AS } from './files.ts';
import { loadMap, objectsOf, showMap } from './maps.ts';

const hash = (data) => createHash('sha256').update(data).digest('hex');

/** The tile layers as a game draws them, pieced together from as many views as it takes. */
async function tilePicture(map) {
  const { x, y, width, height } = map.bounds;
  // The reference pictures have no point of view, and so no parallax.
  const layers = map.layers.flatMap((layer) => (layer.grid ? { ...layer, parallaxX: 1, parallaxY: 1 } : []));
  const { game, camera, view } = await showMap({ ...map, layers });
  const picture = new Bitmap(width, height);
  for (let top = 0; top < height; top += view.height) {
    for (let left = 0; left < width; left += view.width) {
      Object.assign(camera, { x: x + left, y: y + top });
      picture.blit(game.pixels(), left, top);
    }
  }
  return picture;
}

describeCorpus('the maps of the corpus', ({ maps }) => {
  test.each(Object.entries(maps))(
    '%s',
    async (name, { orientation, features, sha256, expected, note = '', originTile = [0, 0], ...sizes }) => {
      const loading = loadMap(corpusPath(), name);
      if (orientation !== 'orthogonal')
        return expect(loading).rejects.toThrow(/"isometric".*Orientation to Orthogonal/);
      if (features.includes('zstd') && !('zstdDecompressSync' in zlib)) {
        return expect(loading).rejects.toThrow(/"zstd".*Tile Layer Format/);
      }
      const map = await loading;
      expect([map.bounds.x, map.bounds.y]).toEqual([originTile[0] * sizes.tilewidth, originTile[1] * sizes.tileheight]);
      const [left, top, right, bottom] = JSON.parse(/pixel box (\[.*\])/.exec(note)?.[1] ?? '[]');
      const box = { x: left, y: top, width: right - left, height: bottom - top };
      const wanted = right ? hash((await loadImage(corpusPath(expected))).crop(box).data) : sha256;
      expect(hash((await tilePicture(map)).data)).toBe(wanted);
    },
    60_000,
  );

  test.each(['excalibur-unit/orthogonal-complex', 'excalibur-unit/orthogonal-simple'])(
    '%s has the same objects in XML and JSON',
    async (name) => {
      const [xml, json] = await Promise.all(
        ['tmx', 'tmj'].map((end) => loadMap(corpusPath('tiled'), `${name}.${end}`)),
      );
      // XML keeps six digits.
      const rough = (_, value) =>
        typeof value === 'number' ? value.toPrecision(3) : value?.words ? hash(value.data) : value;
      expect(objectsOf(xml).length).toBeGreaterThan(0);
      expect(JSON.parse(JSON.stringify(objectsOf(json), rough))).toEqual(
        JSON.parse(JSON.stringify(objectsOf(xml), rough)),
      );
    },
  );

  test.each(Object.entries(SAVED_AS))('a map, its tileset and its template load alike with %s', async (_, save) => {
    const [original, folder] = [corpusPath('tiled/excalibur/orthogonal'), folderOf({})];
    copy(original, join(folder, 'a b'));
    for (const name of readdirSync(original).filter((name) => name.endsWith('x'))) {
      const text = readFileSync(join(original, name), 'utf8').replace(/(source|template)="/g, '$&..\\a b\\');
      writeFileSync(join(folder, name === 'orthogonal.tmx' ? 'a b/MAP.TMX' : `a b/${name}`), save(text));
    }
    const pair = [await loadMap(folder, 'a b\\MAP.TMX'), await loadMap(original, 'orthogonal.tmx')];
    const [saved, plain] = await Promise.all(pair.map(async (map) => hash((await showMap(map)).game.pixels().data)));
    expect(saved).toBe(plain);
  });
});
