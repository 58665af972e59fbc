import { cave } from './generate/cave.ts';
import { dungeon } from './generate/dungeon.ts';
import { noise } from './generate/noise.ts';
import { distances } from './search/distances.ts';
import { path } from './search/path.ts';
import { sight } from './sight.ts';

/**
 * Sight, paths and generated maps, for games on squares. A square is `{ column, row }`.
 *
 * @example
 * tiles.light(grid.sight(tiles, hero, 8));
 * const step = grid.path(tiles, monster, hero)?.[0];
 */
export const grid = { sight, path, distances, dungeon, cave, noise } as const;
