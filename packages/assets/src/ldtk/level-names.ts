import { toPath } from '../files/paths.ts';
import { isLdtkFile } from './is-ldtk.ts';

/** The names of an LDtk project's levels, without reading them. Any other file has none. */
export async function levelNames(file: string): Promise<string[]> {
  const path = toPath(file);
  return (await isLdtkFile(path)) ? (await import('./read-ldtk.ts')).readLevelNames(path) : [];
}
