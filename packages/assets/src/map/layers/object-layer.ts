import { type Rect, type Vector, vec } from '@ttycade/core';
import type { MapObject, Tile } from '@ttycade/render';
import { about } from '../about.ts';
import { enclose } from '../enclose.ts';
import { ALIGNMENTS, type TiledLayer, type TiledObject } from '../format/schema.ts';
import { remember } from '../remember.ts';
import { makeTile } from '../tiles/make-tile.ts';
import type { Tint } from '../tiles/picture.ts';
import { findTile, type PlacedTile } from '../tiles/tileset.ts';
import type { Source } from './source.ts';

type Inherited = Vector & { readonly tint: Tint };

const MARKED_SHAPES = ['polygon', 'polyline', 'ellipse', 'capsule', 'point', 'text'] as const;

/** The objects of a layer, in the order in which they are drawn. */
export async function readObjects(layer: TiledLayer, inherited: Inherited, source: Source): Promise<MapObject[]> {
  const tiles = new Map<string, Tile>();
  const read: { object: MapObject; depth: number }[] = [];
  for (const given of layer.objects) {
    const object = await about(`Object ${given.id}`, () => readObject(given, inherited, source, tiles));
    // Only pictures need sorting, so the other objects keep the file's order, after them.
    read.push({ object, depth: object.tile ? given.y : Number.MAX_VALUE });
  }
  if (layer.draworder === 'topdown') read.sort((a, b) => a.depth - b.depth);
  return read.map(({ object }) => object);
}

/** `tiles` lets objects that look alike share their pictures. */
async function readObject(
  given: TiledObject,
  layer: Inherited,
  { path, files, tilesets }: Source,
  tiles: Map<string, Tile>,
): Promise<MapObject> {
  const template = given.template ? await files.template(path, given.template) : undefined;
  const base = template?.object;
  const stated = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  const merged: TiledObject = { ...base, ...(stated as TiledObject) };
  const { id, name = '', gid = 0, visible = true, opacity = 1, text } = merged;
  const placed = await findTile(template && given.gid === undefined ? template.tilesets : tilesets, gid);
  const picture = placed?.tileset.picture(placed.id);
  const [width, height] = [merged.width || picture?.width || 0, merged.height || picture?.height || 0];
  const angle = ((merged.rotation ?? 0) * Math.PI) / 180;
  const toWorld = (point: Vector): Vector => vec.add(vec.add(layer, given), vec.rotate(point, angle));
  const shape = MARKED_SHAPES.find((mark) => given[mark]) ?? MARKED_SHAPES.find((mark) => base?.[mark]) ?? 'rectangle';
  const points = shape === 'polygon' || shape === 'polyline' ? (merged[shape] ?? []).map(toWorld) : [];

  const size = { width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(height)) };
  const tint = layer.tint.map((share, at) => (at === 3 ? share * opacity : share));
  const look = [given.gid ?? given.template, size.width, size.height, angle, opacity].join();
  const tile = placed && remember(tiles, look, () => makeTile(placed, { size, tint, angle }));
  return {
    ...(points.length > 0 ? enclose(points) : rectangleOf(width, height, anchorOf(placed), toWorld)),
    id,
    name,
    class: given.type || given.class || base?.type || base?.class || tile?.class || '',
    shape,
    angle,
    visible,
    points,
    tile,
    properties: { ...text, ...tile?.properties, ...base?.properties, ...given.properties },
  };
}

/** The point of an object that Tiled places it by and turns it about, from 0 to 1 along each side. */
function anchorOf(placed: PlacedTile | undefined): Vector {
  if (!placed) return { x: 0, y: 0 };
  const index = ALIGNMENTS.indexOf(placed.tileset.data.objectalignment);
  return index < 0 ? { x: 0, y: 1 } : { x: (index % 3) / 2, y: Math.floor(index / 3) / 2 };
}

/** Upright, and with its middle where the turned object has its own, so that it lies where the object is seen. */
function rectangleOf(width: number, height: number, anchor: Vector, toWorld: (point: Vector) => Vector): Rect {
  const middle = toWorld({ x: (0.5 - anchor.x) * width, y: (0.5 - anchor.y) * height });
  return { x: tidy(middle.x - width / 2), y: tidy(middle.y - height / 2), width, height };
}

/** Drops the error of sines, which would put 15.999999999999998 in the pixel before 16. */
function tidy(pixels: number): number {
  return Number(pixels.toFixed(6)) || 0;
}
