import { readdirSync, readFileSync } from 'node:fs';
import { loadAssets, loadImage } from '@ttycade/assets';
import { Bitmap } from '@ttycade/graphics';
import { expect, test } from 'vitest';
import { corpusPath, describeCorpus } from '../../../test/support/corpus.ts';
import { folderOf } from './files.ts';
import { showMap } from './maps.ts';

const real = (name) => corpusPath('../editor-files/ldtk', name);
const levelsOf = async (folder, name) => (await loadAssets(folder, (load) => [load.levels(name)]))[0];

/** Compares what a game draws of some kinds of layer with a picture that LDtk exported. */
async function expectPicture(map, kinds, file) {
  const layers = map.layers.filter(({ kind }) => kinds.includes(kind));
  const wanted = await loadImage(real(file));
  const picture = new Bitmap(map.bounds.width, map.bounds.height);
  if (kinds.includes('image')) picture.fillRect(0, 0, picture.width, picture.height, map.background);
  picture.blit((await showMap({ ...map, layers })).game.pixels(), 0, 0);
  expect([picture.width, picture.height], file).toEqual([wanted.width, wanted.height]);
  const differs = (word, at) => word !== wanted.words[at] && picture.data[at * 4 + 3] + wanted.data[at * 4 + 3] > 0;
  expect(picture.words.filter(differs).length, file).toBe(0);
}

/** LDtk 1.5.3 exports a background through its TiledTexture.drawTo, which drops the scale that the editor shows. */
function unscaledCopy(folder) {
  const names = readdirSync(real(folder), { recursive: true, encoding: 'utf8' }).filter((name) => name.includes('.'));
  const unscaled = (name) => {
    const bytes = readFileSync(real(`${folder}/${name}`));
    return name.endsWith('.ldtkl') ? bytes.toString().replace(/"scale":\s*\[.*?\]/s, '"scale":[1,1]') : bytes;
  };
  return folderOf(Object.fromEntries(names.map((name) => [name, unscaled(name)])));
}

describeCorpus("LDtk's own exports", () => {
  test('layers and scaled backgrounds', async () => {
    for (const map of await levelsOf(real('level-backgrounds'), 'levelBgs.ldtk')) {
      await expectPicture(map, ['tiles'], `level-backgrounds/levelBgs/png/${map.name}__Collisions.png`);
      await expectPicture(map, ['image'], `level-backgrounds/levelBgs/png/${map.name}_bg.png`);
    }
  }, 60_000);

  test.each([
    ['flame/world-simplified', 'Tiles', 'Collisions', 'Collisions'],
    ['bevy-platformer/ldtk/project', 'Level_Geometry_Tiles', 'level_geometry', 'Level_Geometry'],
  ])(
    'the tiles and values of %s',
    async (project, tiles, layer, values) => {
      const [map] = await levelsOf(real('.'), `${project}.ldtk`);
      const exported = `${project}/simplified/Level_0`;
      await expectPicture(map, ['tiles'], `${exported}/${tiles}.png`);
      // This export has the background's colour, but never its image.
      await expectPicture(
        { ...map, layers: map.layers.filter(({ grid }) => grid) },
        ['tiles', 'image'],
        `${exported}/_composite.png`,
      );
      const { grid } = map.layers.find(({ name }) => name === layer);
      const valueAt = (_, at) => grid.get(at % grid.columns, at / grid.columns)?.properties.value ?? 0;
      const wanted = readFileSync(real(`${exported}/${values}.csv`), 'utf8')
        .match(/\d+/g)
        .map(Number);
      expect(Array.from({ length: grid.columns * grid.rows }, valueAt)).toEqual(wanted);
    },
    60_000,
  );

  test('a background that LDtk 1.5.3 exported unscaled', async () => {
    const [map] = await levelsOf(unscaledCopy('flame'), 'world-simplified.ldtk');
    await expectPicture(map, ['image'], 'flame/world-simplified/simplified/Level_0/_bg.png');
  }, 60_000);

  test('whole levels in files of their own', async () => {
    const maps = await levelsOf(unscaledCopy('haxe-api'), 'sample.ldtk');
    expect(maps).toHaveLength(4);
    for (const map of maps) await expectPicture(map, ['tiles', 'image'], `haxe-api/sample/png/${map.name}.png`);
  }, 60_000);
});
