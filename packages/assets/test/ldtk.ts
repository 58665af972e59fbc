import { loadAssets } from '@ttycade/assets';
import { folderOf, png } from './files.ts';

export const layer = (__type, rest = {}) => ({
  __identifier: 'Terrain',
  __type,
  __cWid: 2,
  __cHei: 1,
  __gridSize: 2,
  layerDefUid: 1,
  ...rest,
});

export const level = (identifier, layerInstances, rest = {}) => ({
  identifier,
  pxWid: 4,
  pxHei: 2,
  layerInstances,
  ...rest,
});

const value = (identifier, groupUid = 0) => ({ identifier, color: '#780000', groupUid });

export const projectOf = (rest, entity = {}) => ({
  defs: {
    layers: [
      {
        uid: 1,
        identifier: 'Terrain',
        intGridValues: [value('dirt', 1), value('Ladder'), value('bg_walls')],
        intGridValuesGroups: [{ uid: 1, identifier: 'walls' }],
      },
    ],
    entities: [{ uid: 2, width: 2, height: 2, ...entity }],
    tilesets: [
      { uid: 3, relPath: 'set.png', tileGridSize: 2 },
      { uid: 4, relPath: null, embedAtlas: 'LdtkIcons', tileGridSize: 16 },
    ],
  },
  ...rest,
});

export const folderWith = async (project, files = {}) =>
  folderOf({ 'set.png': await png('abe.', 'cd.h'), 'world.ldtk': JSON.stringify(project), ...files });

export const loadLevel = async (folder, options = {}, name = 'world.ldtk') =>
  (await loadAssets(folder, (load) => [load.map(name, options)]))[0];
