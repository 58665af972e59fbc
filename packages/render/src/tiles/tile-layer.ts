import { type Component, defineComponent } from '@ttycade/core';
import { TileGrid } from './tile-grid.ts';

export interface TileLayerFields {
  /** Its name in the map. */
  name: string;
  grid: TileGrid;
  /** Its place among sprites. */
  z: number;
  opacity: number;
  /** A hidden layer still collides. */
  visible: boolean;
}

/** A grid of tiles, with its top left corner at the entity's `Position`. `spawnMap` makes these. */
export const TileLayer: Component<TileLayerFields> = defineComponent<TileLayerFields>(
  'TileLayer',
  {
    name: '',
    grid: new TileGrid({ columns: 0, rows: 0, tileWidth: 1, tileHeight: 1 }),
    z: 0,
    opacity: 1,
    visible: true,
  },
  { looks: ['z', 'opacity', 'visible'] },
);
