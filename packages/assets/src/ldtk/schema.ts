// The parts of LDtk's JSON that are read. What is optional here came in some version after the first.
import * as v from 'valibot';

const NUMBER = v.pipe(v.number(), v.minValue(-1e9), v.maxValue(1e9));
const INTEGER = v.pipe(NUMBER, v.integer());
const COUNT = v.pipe(INTEGER, v.minValue(0));
const SIDE = v.pipe(INTEGER, v.minValue(1));
const SHARE = v.pipe(v.number(), v.minValue(0), v.maxValue(1));
const PAIR = v.tuple([NUMBER, NUMBER]);
const COLOR = v.pipe(v.string(), v.regex(/^#[\da-f]{6}$/i));
const NAME = v.nullish(v.string(), '');

const FIELDS = v.nullish(v.array(v.object({ __identifier: v.string(), __value: v.optional(v.unknown()) })), []);

const AREA = v.union([
  v.object({ tilesetUid: INTEGER, x: INTEGER, y: INTEGER, w: SIDE, h: SIDE }),
  v.pipe(
    v.object({ tilesetUid: INTEGER, srcRect: v.tuple([INTEGER, INTEGER, SIDE, SIDE]) }),
    v.transform(({ tilesetUid, srcRect: [x, y, w, h] }) => ({ tilesetUid, x, y, w, h })),
  ),
]);

const ENTITY = v.object({
  __identifier: v.string(),
  __pivot: v.nullish(PAIR),
  __tile: v.nullish(AREA),
  iid: NAME,
  defUid: INTEGER,
  px: PAIR,
  width: v.nullish(COUNT),
  height: v.nullish(COUNT),
  fieldInstances: FIELDS,
});

const TILES = v.nullish(
  v.array(
    v.object({
      px: PAIR,
      src: v.tuple([INTEGER, INTEGER]),
      t: v.nullish(INTEGER, -1),
      f: v.nullish(COUNT, 0),
      a: v.nullish(SHARE, 1),
    }),
  ),
  [],
);

const LAYER = v.object({
  __identifier: v.string(),
  __type: v.picklist(['IntGrid', 'Entities', 'Tiles', 'AutoLayer']),
  __cWid: COUNT,
  __cHei: COUNT,
  __gridSize: SIDE,
  __opacity: v.nullish(SHARE, 1),
  __pxTotalOffsetX: v.nullish(NUMBER),
  __pxTotalOffsetY: v.nullish(NUMBER),
  __tilesetDefUid: v.nullish(INTEGER),
  layerDefUid: INTEGER,
  pxOffsetX: v.nullish(NUMBER, 0),
  pxOffsetY: v.nullish(NUMBER, 0),
  visible: v.nullish(v.boolean(), true),
  intGridCsv: v.nullish(v.array(COUNT)),
  intGrid: v.nullish(v.array(v.object({ coordId: COUNT, v: INTEGER })), []),
  autoLayerTiles: TILES,
  gridTiles: TILES,
  entityInstances: v.nullish(v.array(ENTITY), []),
});

export const LEVEL = v.object({
  pxWid: COUNT,
  pxHei: COUNT,
  worldX: v.nullish(NUMBER, 0),
  worldY: v.nullish(NUMBER, 0),
  __bgColor: v.nullish(COLOR),
  bgRelPath: NAME,
  bgPos: NAME,
  bgPivotX: v.nullish(SHARE, 0.5),
  bgPivotY: v.nullish(SHARE, 0.5),
  __bgPos: v.nullish(v.object({ topLeftPx: PAIR, scale: PAIR, cropRect: v.tuple([NUMBER, NUMBER, NUMBER, NUMBER]) })),
  fieldInstances: FIELDS,
  layerInstances: v.array(LAYER),
});

const LAYER_DEFINITION = v.object({
  uid: INTEGER,
  identifier: v.string(),
  tilesetDefUid: v.nullish(INTEGER),
  autoTilesetDefUid: v.nullish(INTEGER),
  tilePivotX: v.nullish(SHARE, 0),
  tilePivotY: v.nullish(SHARE, 0),
  parallaxFactorX: v.nullish(NUMBER, 0),
  parallaxFactorY: v.nullish(NUMBER, 0),
  intGridValues: v.pipe(
    v.nullish(
      v.array(v.object({ value: v.nullish(INTEGER), identifier: NAME, color: COLOR, groupUid: v.nullish(INTEGER) })),
      [],
    ),
    v.transform((values) => values.map((one, index) => ({ ...one, value: one.value ?? index + 1 }))),
  ),
  intGridValuesGroups: v.nullish(v.array(v.object({ uid: INTEGER, identifier: NAME })), []),
});

const ENTITY_DEFINITION = v.object({
  uid: INTEGER,
  width: COUNT,
  height: COUNT,
  pivotX: v.nullish(NUMBER, 0),
  pivotY: v.nullish(NUMBER, 0),
  tags: v.nullish(v.array(v.string()), []),
  renderMode: NAME,
  tileRenderMode: NAME,
  nineSliceBorders: v.nullish(v.array(COUNT), []),
});

const TILESET = v.object({
  uid: INTEGER,
  identifier: NAME,
  relPath: NAME,
  embedAtlas: NAME,
  tileGridSize: SIDE,
  enumTags: v.nullish(v.array(v.object({ enumValueId: v.string(), tileIds: v.array(INTEGER) })), []),
  customData: v.nullish(v.array(v.object({ tileId: INTEGER, data: NAME })), []),
});

/** The rest of a level is checked only when it is asked for. */
const LEVELS = v.nullish(v.array(v.looseObject({ identifier: v.string(), iid: NAME, externalRelPath: NAME })), []);

export const PROJECT = v.object({
  bgColor: v.nullish(COLOR),
  defs: v.object({
    layers: v.array(LAYER_DEFINITION),
    entities: v.nullish(v.array(ENTITY_DEFINITION), []),
    tilesets: v.nullish(v.array(TILESET), []),
  }),
  worldLayout: NAME,
  levels: LEVELS,
  worlds: v.nullish(v.array(v.object({ identifier: v.string(), worldLayout: NAME, levels: LEVELS })), []),
});

export type ProjectData = v.InferOutput<typeof PROJECT>;
export type Level = v.InferOutput<typeof LEVEL>;
export type Layer = v.InferOutput<typeof LAYER>;
export type LayerDefinition = v.InferOutput<typeof LAYER_DEFINITION>;
export type Tileset = v.InferOutput<typeof TILESET>;
export type Entity = v.InferOutput<typeof ENTITY>;
export type EntityDefinition = v.InferOutput<typeof ENTITY_DEFINITION>;
export type Fields = v.InferOutput<typeof FIELDS>;
