import { dirname } from 'node:path';
import { quote, unknownName } from '@ttycade/core';
import type { Bitmap } from '@ttycade/graphics';
import { aboutFile } from '../files/failures.ts';
import { checkShape, parseJson } from '../files/json.ts';
import { showPath, within } from '../files/paths.ts';
import { readBytes } from '../files/read.ts';
import { decodeText } from '../files/text.ts';
import { readImage } from '../image/read-image.ts';
import { Budget } from '../map/budget.ts';
import { remember } from '../map/remember.ts';
import { LEVEL, type Level, PROJECT, type ProjectData } from './schema.ts';

export interface LevelEntry {
  /** `World/Level` in a project of several worlds. */
  readonly name: string;
  readonly world: string;
  /** In the linear layouts a level has only its turn. */
  readonly hasPlace: boolean;
  readonly data: ProjectData['levels'][number];
}

/** A project file, and the files that it refers to. Use it inside `aboutFile`. */
export class Project {
  readonly budget = new Budget();
  readonly data: ProjectData;
  readonly levels: readonly LevelEntry[];
  readonly #folder: string;
  readonly #images = new Map<string, Promise<Bitmap>>();

  static async open(path: string): Promise<Project> {
    const json = await readJson(path);
    if ('layerInstances' in Object(json)) {
      const project = showPath(`${dirname(path)}.ldtk`);
      throw new Error(
        `This is one level of an LDtk project. Open the project, probably ${project}, and name the level.`,
      );
    }
    return new Project(dirname(path), checkShape(PROJECT, json, 'an LDtk project'));
  }

  private constructor(folder: string, data: ProjectData) {
    this.#folder = folder;
    this.data = data;
    const worlds = data.worlds.length > 0 ? data.worlds : [{ ...data, identifier: 'World' }];
    this.levels = worlds.flatMap(({ identifier: world, worldLayout, levels }) =>
      levels.map((level) => ({
        name: worlds.length > 1 ? `${world}/${level.identifier}` : level.identifier,
        world,
        hasPlace: worldLayout === 'Free' || worldLayout === 'GridVania',
        data: level,
      })),
    );
    if (this.levels.length === 0) throw new Error('The project has no levels. Add one in LDtk.');
  }

  find(name: string | undefined): LevelEntry {
    if (name === undefined) return this.levels[0];
    const found = this.levels.filter(({ world, data }) =>
      [data.identifier, `${world}/${data.identifier}`].includes(name),
    );
    if (found.length === 1) return found[0];
    const names = (found.length > 0 ? found : this.levels).map((level) => level.name);
    if (found.length === 0) throw new Error(unknownName('level', name, names));
    throw new Error(`Several levels are called ${quote(name)}. Name the world too, as in ${quote(names[0])}.`);
  }

  async level({ data }: LevelEntry): Promise<Level> {
    if (data.layerInstances || !data.externalRelPath) return checkShape(LEVEL, data, 'an LDtk level');
    const path = within(this.#folder, data.externalRelPath);
    return aboutFile(path, async () => checkShape(LEVEL, await readJson(path), 'an LDtk level'));
  }

  /** Nothing for the icons built into LDtk, which are no file, or for a tileset with no image yet. */
  async tileset(uid: number): Promise<Bitmap | undefined> {
    const { relPath, embedAtlas } = definitionOf('tileset', this.data.defs.tilesets, uid);
    return relPath && !embedAtlas ? this.image(relPath) : undefined;
  }

  image(relative: string): Promise<Bitmap> {
    const path = within(this.#folder, relative);
    return remember(this.#images, path, async () => {
      const image = await readImage(path);
      await aboutFile(path, async () => this.budget.takePixels(image.width, image.height));
      return image;
    });
  }
}

export function definitionOf<Definition extends { uid: number }>(
  kind: string,
  definitions: readonly Definition[],
  uid: number,
): Definition {
  const found = definitions.find((definition) => definition.uid === uid);
  if (found) return found;
  throw new Error(`The project defines no ${kind} with the uid ${uid}. Open it in LDtk and save it again.`);
}

async function readJson(path: string): Promise<unknown> {
  return parseJson(decodeText(await readBytes(path)));
}
