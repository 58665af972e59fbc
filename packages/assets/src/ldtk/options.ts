import type { Tile } from '@ttycade/render';

/** How to read an LDtk project. */
export interface LdtkOptions {
  /** A level's name, or `World/Level`. The first level unless given. */
  readonly level?: string;
  /**
   * How bodies meet IntGrid values, by the name of a value, its group or its layer, or by `Layer/2`; and tiles, by enum tag.
   * @example { dirt: 'solid', vines: 'ladder', water: 'none' }
   */
  readonly collision?: Readonly<Record<string, NonNullable<Tile['collision']> | 'none'>>;
}
