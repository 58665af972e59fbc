// Ways to use the loader that compiled with 0.1.0. `tsc` checks this file, and nothing runs it.
import { loadAssets, type TileMap } from 'ttycade';

type Loader = Parameters<Parameters<typeof loadAssets>[1]>[0];

export const inFolder = (load: Loader): Loader => ({
  image: (path, options) => load.image(`art/${path}`, options),
  sheet: (path, options) => load.sheet(path, options),
  map: (path) => load.map(`maps/${path}`),
  sound: (path) => load.sound(`sounds/${path}`),
});

export const all = (paths: string[]): Promise<readonly TileMap[]> => loadAssets('.', (load) => paths.map(load.map));

export const wrapped = (): Promise<{ map: TileMap }> =>
  loadAssets('.', (load) => ({ map: inFolder(load).map('a.tmx') }));
