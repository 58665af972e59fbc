import type { Sound } from '@ttycade/audio';
import type { Bitmap } from '@ttycade/graphics';
import type { LoadRequest } from '@ttycade/pack';
import type { Sheet, TileMap } from '@ttycade/render';
import { toPath, within } from '../files/paths.ts';
import { readImage } from '../image/read-image.ts';
import type { ImageOptions } from '../image/resize.ts';
import type { LdtkOptions } from '../ldtk/options.ts';
import { readFrameFiles, readSheet, type SheetOptions } from '../sheet/read-sheet.ts';
import { readSound } from '../sound/read-sound.ts';
import { announce } from './announce.ts';
import { loadLevels, loadMap } from './load-map.ts';

/** Reads the files of one folder. Paths are relative to it. */
export interface Loader {
  /**
   * A picture, or the first frame of an animation.
   * @example load.image('sky.jpg', { width: 80, smooth: true })
   */
  image(path: string, options?: ImageOptions): Promise<Bitmap>;
  /**
   * Frames and clips: from a grid in one picture, a GIF, WebP or Aseprite file, a JSON or XML atlas, or a list of images.
   * @example load.sheet('bird.png', { width: 9, height: 7, clips: { flap: { frames: [0, 1, 2], seconds: 0.1 } } })
   */
  sheet(path: string | readonly string[], options?: SheetOptions): Promise<Sheet>;
  /**
   * A Tiled map, or one level of an LDtk project, with its tilesets and images. `spawnMap` puts it into a world.
   * @example load.map('level.tmx')
   */
  map(path: string, options?: LdtkOptions): Promise<TileMap>;
  /** @example Promise.all(paths.map(load.map)) */
  map(path: string): Promise<TileMap>;
  /**
   * A WAV, OGG Vorbis or MP3 file, for `audio.play`.
   * @example load.sound('door.wav')
   */
  sound(path: string): Promise<Sound>;
}

/** The loader that a game is given. It is apart from `Loader` so that a loader written by hand needs no `levels`. */
export interface AssetLoader extends Loader {
  /**
   * Every level of an LDtk project, in the editor's order, each with its `name`.
   * @example load.levels('world.ldtk', { collision: { dirt: 'solid' } })
   */
  levels(path: string, options?: Omit<LdtkOptions, 'level'>): Promise<readonly TileMap[]>;
}

/** `paths.map(load.map)` passes an index where the options go. */
function unlessIndex<Options>(options: Options): Options | undefined {
  return typeof options === 'number' ? undefined : options;
}

/** Each load goes through `track`, which counts it for the progress bar. */
export function createLoader(
  folder: string | URL,
  track: <Asset>(load: () => Promise<Asset>) => Promise<Asset>,
): AssetLoader {
  const root = toPath(folder);
  const find = (path: string): string => within(root, path);
  const start = <Asset>(request: LoadRequest, load: () => Promise<Asset>): Promise<Asset> =>
    announce({ ...request, folder }, track(load));
  return {
    image: (path, options) => start({ kind: 'image', path, options }, () => readImage(find(path), options)),
    sheet: (path, options) =>
      start({ kind: 'sheet', path, options }, () =>
        Array.isArray(path) ? readFrameFiles(path.map(find), options) : readSheet(find(path as string), options),
      ),
    map: (path: string, options?: LdtkOptions) =>
      start({ kind: 'map', path, options }, () => loadMap(find(path), unlessIndex(options))),
    levels: (path, options) => start({ kind: 'levels', path, options }, () => loadLevels(find(path), options)),
    sound: (path) => start({ kind: 'sound', path }, () => readSound(find(path))),
  };
}
