// The parts of Tiled's JSON that a game needs. XML is brought to the same shape.
import * as v from 'valibot';
import { COLOR, COUNT, FLAG, INTEGER, MEASURE, PROPERTIES, SIDE } from './values.ts';

const TEXT = v.optional(v.string(), '');
const POINT = v.object({ x: v.optional(MEASURE, 0), y: v.optional(MEASURE, 0) });
const IMAGE = { image: TEXT, transparentcolor: v.optional(COLOR), embedded: v.optional(FLAG, false) };
/** Tiled 1.9 alone wrote `class` in place of `type`. */
const CLASSED = { type: TEXT, class: TEXT, properties: v.optional(PROPERTIES, []) };

const TILE = v.object({
  id: COUNT,
  ...CLASSED,
  ...IMAGE,
  /** The part of its own image that it shows. */
  ...POINT.entries,
  width: v.optional(COUNT),
  height: v.optional(COUNT),
  animation: v.optional(v.array(v.object({ tileid: COUNT, duration: COUNT })), []),
});

/** Before Tiled 1.2, JSON keeps tiles in a table by id, and their properties in another. */
function listTiles(given: unknown): unknown {
  const { tiles, tileproperties } = Object(given);
  if (Array.isArray(tiles) || !(tiles || tileproperties)) return given;
  const ids = Object.keys({ ...tiles, ...tileproperties });
  return { ...Object(given), tiles: ids.map((id) => ({ ...tiles?.[id], id, properties: tileproperties?.[id] })) };
}

export const ALIGNMENTS = [
  ...['topleft', 'top', 'topright'],
  ...['left', 'center', 'right'],
  ...['bottomleft', 'bottom', 'bottomright'],
];

export const TILESET = v.pipe(
  v.unknown(),
  v.transform(listTiles),
  v.object({
    name: TEXT,
    ...IMAGE,
    tilewidth: COUNT,
    tileheight: COUNT,
    margin: v.optional(COUNT, 0),
    spacing: v.optional(COUNT, 0),
    tileoffset: v.optional(POINT, {}),
    objectalignment: v.optional(v.picklist([...ALIGNMENTS, 'unspecified']), 'unspecified'),
    tilerendersize: v.optional(v.picklist(['tile', 'grid']), 'tile'),
    fillmode: v.optional(v.picklist(['stretch', 'preserve-aspect-fit']), 'stretch'),
    tiles: v.optional(v.array(TILE), []),
  }),
);

/** Without a `source`, the tileset is the rest of its fields. */
const TILESET_USE = v.looseObject({ firstgid: SIDE, source: TEXT });

/** What it leaves out comes from its template, so nothing that a template can give has a default. */
const OBJECT = v.object({
  id: v.optional(COUNT, 0),
  ...POINT.entries,
  ...CLASSED,
  template: TEXT,
  name: v.optional(v.string()),
  gid: v.optional(COUNT),
  width: v.optional(MEASURE),
  height: v.optional(MEASURE),
  rotation: v.optional(MEASURE),
  opacity: v.optional(MEASURE),
  visible: v.optional(FLAG),
  ellipse: v.optional(FLAG),
  capsule: v.optional(FLAG),
  point: v.optional(FLAG),
  polygon: v.optional(v.array(POINT)),
  polyline: v.optional(v.array(POINT)),
  text: v.optional(v.object({ text: TEXT })),
});

export const TEMPLATE = v.object({ tileset: v.optional(TILESET_USE), object: OBJECT });

/** A list may be millions long, so its numbers are checked as they are placed. */
const DATA = v.union([v.string(), v.custom<readonly number[]>(Array.isArray)]);
const CHUNK = v.object({ x: INTEGER, y: INTEGER, width: COUNT, height: COUNT, data: DATA });

const LAYER_FIELDS = v.object({
  type: v.picklist(['tilelayer', 'objectgroup', 'imagelayer', 'group']),
  name: TEXT,
  class: TEXT,
  properties: CLASSED.properties,
  ...POINT.entries,
  offsetx: v.optional(MEASURE, 0),
  offsety: v.optional(MEASURE, 0),
  parallaxx: v.optional(MEASURE, 1),
  parallaxy: v.optional(MEASURE, 1),
  opacity: v.optional(MEASURE, 1),
  visible: v.optional(FLAG, true),
  tintcolor: v.optional(COLOR, '#ffffff'),
  mode: v.optional(v.string(), 'normal'),

  width: v.optional(COUNT),
  height: v.optional(COUNT),
  encoding: v.optional(v.picklist(['csv', 'base64']), 'csv'),
  compression: TEXT,
  data: v.optional(DATA, ''),
  chunks: v.optional(v.array(CHUNK), []),

  draworder: v.optional(v.picklist(['topdown', 'index']), 'topdown'),
  objects: v.optional(v.array(OBJECT), []),

  ...IMAGE,
  repeatx: v.optional(FLAG, false),
  repeaty: v.optional(FLAG, false),
});

const LAYER: v.GenericSchema<unknown, TiledLayer> = v.object({
  ...LAYER_FIELDS.entries,
  layers: v.optional(v.array(v.lazy(() => LAYER)), []),
});

export const MAP = v.object({
  class: TEXT,
  orientation: v.string(),
  renderorder: v.optional(v.string(), 'right-down'),
  width: COUNT,
  height: COUNT,
  tilewidth: SIDE,
  tileheight: SIDE,
  infinite: v.optional(FLAG, false),
  backgroundcolor: v.optional(COLOR),
  parallaxoriginx: v.optional(MEASURE, 0),
  parallaxoriginy: v.optional(MEASURE, 0),
  properties: CLASSED.properties,
  tilesets: v.optional(v.array(TILESET_USE), []),
  layers: v.array(LAYER),
});

export type TiledMap = v.InferOutput<typeof MAP>;
export type TiledLayer = v.InferOutput<typeof LAYER_FIELDS> & { layers: TiledLayer[] };
export type TiledChunk = v.InferOutput<typeof CHUNK>;
export type TiledObject = v.InferOutput<typeof OBJECT>;
export type TiledTileset = v.InferOutput<typeof TILESET>;
export type TiledTile = v.InferOutput<typeof TILE>;
export type TilesetUse = v.InferOutput<typeof TILESET_USE>;
