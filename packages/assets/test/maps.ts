import { loadAssets } from '@ttycade/assets';
import { spawnMap } from 'ttycade';
import { play } from '../../../test/support/play.ts';

export const loadMap = async (folder, name = 'level.tmx') => (await loadAssets(folder, (load) => [load.map(name)]))[0];

export const objectsOf = (map) => map.layers.flatMap((layer) => layer.objects ?? []);

/** A game that shows a map on transparency, in a view of its size or as much of it as a surface holds. */
export async function showMap(map) {
  const { x, y, width, height } = map.bounds;
  const recipes = Object.fromEntries(objectsOf(map).map((object) => [object.class, () => []]));
  const size = { columns: Math.min(width, 2000), rows: Math.min(Math.ceil(height / 2), 1000) };
  const shown = await play({ enter: ({ world }) => spawnMap(world, map, recipes) }, {}, size);
  Object.assign(shown.camera, { x, y });
  return shown;
}
