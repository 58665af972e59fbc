import { checkKeys, quote } from '@ttycade/core';
import type { TileMap } from '@ttycade/render';
import { aboutFile } from '../files/failures.ts';
import { isLdtkFile } from '../ldtk/is-ldtk.ts';
import type { LdtkOptions } from '../ldtk/options.ts';

/** A map from either editor. Each reader is imported only when a file needs it. */
export async function loadMap(path: string, options: LdtkOptions = {}): Promise<TileMap> {
  if (await isLdtkFile(path)) {
    await checkOptions(path, options, ['level', 'collision']);
    return (await import('../ldtk/read-ldtk.ts')).readLevel(path, options);
  }
  const map = await (await import('../map/read-map.ts')).readMap(path);
  return aboutFile(path, async () => {
    if (options?.level === undefined && options?.collision === undefined) return map;
    throw new Error('The options level and collision are for LDtk projects. Leave them out for a Tiled map.');
  });
}

export async function loadLevels(path: string, options: Omit<LdtkOptions, 'level'> = {}): Promise<TileMap[]> {
  await checkOptions(path, options, ['collision']);
  return (await import('../ldtk/read-ldtk.ts')).readLevels(path, options);
}

function checkOptions(path: string, options: LdtkOptions, known: readonly string[]): Promise<void> {
  return aboutFile(path, async () => {
    if (typeof options !== 'object' || options === null) {
      throw new Error(`The options are an object with ${known.join(' or ')}, not ${quote(options)}.`);
    }
    checkKeys('option', options, known);
  });
}
