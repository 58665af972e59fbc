import { quote } from '@ttycade/core';
import { Bitmap } from '@ttycade/graphics';
import type { MapLayer } from '@ttycade/render';
import { about } from '../about.ts';
import type { TiledLayer } from '../format/schema.ts';
import { addTint, NO_TINT, type Tint, tinted } from '../tiles/picture.ts';
import { hasImage } from '../tiles/tileset.ts';
import { readObjects } from './object-layer.ts';
import type { Source } from './source.ts';
import { readGrid } from './tile-layer.ts';

/** What a group passes on to the layers in it. */
type Folded = Omit<MapLayer, 'kind' | 'name' | 'class'> & { readonly tint: Tint };

const UNGROUPED: Folded = {
  x: 0,
  y: 0,
  opacity: 1,
  visible: true,
  parallaxX: 1,
  parallaxY: 1,
  properties: {},
  tint: NO_TINT,
};

/** Layers from back to front, with each group replaced by the layers in it. */
export async function readLayers(
  layers: readonly TiledLayer[],
  source: Source,
  group = UNGROUPED,
): Promise<MapLayer[]> {
  const read: MapLayer[][] = [];
  for (const layer of layers) {
    read.push(await about(`Layer ${quote(layer.name)}`, () => readLayer(layer, fold(layer, group), source)));
  }
  return read.flat();
}

function fold(layer: TiledLayer, group: Folded): Folded {
  return {
    x: group.x + layer.offsetx,
    y: group.y + layer.offsety,
    opacity: group.opacity * layer.opacity,
    visible: group.visible && layer.visible,
    parallaxX: group.parallaxX * layer.parallaxx,
    parallaxY: group.parallaxY * layer.parallaxy,
    properties: { ...group.properties, ...layer.properties },
    tint: addTint(group.tint, layer.tintcolor),
  };
}

async function readLayer(layer: TiledLayer, folded: Folded, source: Source): Promise<MapLayer[]> {
  if (layer.mode !== 'normal') {
    throw new Error(`The blend mode ${quote(layer.mode)} is not supported. Set the layer's Blend Mode to Normal.`);
  }
  if (layer.type === 'group') return readLayers(layer.layers, source, folded);
  const { path, map, files } = source;
  const { tint, ...common } = { ...folded, name: layer.name, class: layer.class || undefined };
  if (layer.type === 'objectgroup') {
    return [{ ...common, kind: 'objects', objects: await readObjects(layer, folded, source) }];
  }
  if (layer.type === 'tilelayer') {
    const { grid, area } = await readGrid(layer, folded, source);
    const corner = { x: common.x + area.x * map.tilewidth, y: common.y + area.y * map.tileheight };
    return [{ ...common, ...corner, kind: 'tiles', grid }];
  }
  const image = hasImage(layer) ? tinted(await files.image(path, layer), tint, files.budget) : new Bitmap(1, 1);
  return [{ ...common, kind: 'image', image, repeatX: layer.repeatx, repeatY: layer.repeaty }];
}
