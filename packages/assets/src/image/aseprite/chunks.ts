// Each function adds one chunk to the document.
import { quote } from '@ttycade/core';
import { damaged } from '../limits.ts';
import type { Cursor } from './cursor.ts';
import { type Cel, DIRECTIONS, type Document, type DocumentFrame, type Layer } from './document.ts';
import { checkLimit } from './limits.ts';
import { modeInGrey } from './modes.ts';

const LAYER_FLAG = { visible: 1, background: 8, reference: 64 };
const LAYER_TYPE = { group: 1, tilemap: 2 };
const CEL_TYPE = { raw: 0, linked: 1, compressed: 2, tilemap: 3 };
const TILESET_FLAG = { linksFile: 1, holdsTiles: 2 };

export function readLayer(chunk: Cursor, document: Document, hasOpacity: boolean): void {
  const { layers, flattensGroups, bytesPerPixel } = document;
  const [flags, type, depth] = [chunk.word(), chunk.word(), chunk.word()];
  chunk.skip(4);
  const [statedMode, opacity] = [chunk.word(), chunk.byte()];
  const mode = bytesPerPixel === 2 ? modeInGrey(statedMode) : statedMode;
  chunk.skip(3);
  checkLimit('layers', layers.length + 1);
  checkLimit('levels of groups', depth);
  const isBackground = (flags & LAYER_FLAG.background) !== 0;
  const blends = type === LAYER_TYPE.group ? flattensGroups : !isBackground;
  const layer: Layer = {
    name: chunk.string(),
    depth,
    isShown: (flags & LAYER_FLAG.visible) !== 0 && (flags & LAYER_FLAG.reference) === 0,
    isBackground,
    mode: blends ? mode : 0,
    opacity: blends && hasOpacity ? opacity : 255,
    children: type === LAYER_TYPE.group ? [] : undefined,
    tilesetId: type === LAYER_TYPE.tilemap ? chunk.dword() : undefined,
  };
  if (depth > 0) {
    const parent = layers.findLast((other) => other.depth < depth);
    if (!parent?.children || parent.depth !== depth - 1) {
      throw damaged('Aseprite', `the group of the layer ${quote(layer.name)} is missing`);
    }
    parent.children.push(layer);
  }
  layers.push(layer);
}

export function readCel(chunk: Cursor, document: Document, frame: DocumentFrame): void {
  const layer = document.layers[chunk.word()];
  if (!layer) throw damaged('Aseprite', "a cel's layer is missing");
  const [x, y, opacity, type, zIndex] = [chunk.short(), chunk.short(), chunk.byte(), chunk.word(), chunk.short()];
  chunk.skip(5);
  const content =
    type === CEL_TYPE.linked ? document.frames[chunk.word()]?.cels.get(layer)?.content : readContent(chunk, type);
  // Aseprite too shows nothing for a link that leads nowhere.
  if (content && content.width * content.height > 0) frame.cels.set(layer, { x, y, opacity, zIndex, content });
}

function readContent(chunk: Cursor, type: number): Cel['content'] {
  if (type > CEL_TYPE.tilemap) throw new Error(`The cel type ${type} is unknown. Export a sprite sheet instead.`);
  const [width, height] = [chunk.word(), chunk.word()];
  if (type !== CEL_TYPE.tilemap) return { width, height, bytes: chunk.bytes(), isCompressed: type !== CEL_TYPE.raw };
  const bits = chunk.word();
  if (![8, 16, 32].includes(bits)) throw damaged('Aseprite', `it states ${bits} bits for a tile`);
  const masks = { id: chunk.dword(), flipX: chunk.dword(), flipY: chunk.dword(), swap: chunk.dword() };
  chunk.skip(10);
  return { width, height, bytes: chunk.bytes(), isCompressed: true, bytesPerTile: bits / 8, masks };
}

export function readTileset(chunk: Cursor, { tilesets }: Document): void {
  const [id, flags, count] = [chunk.dword(), chunk.dword(), chunk.dword()];
  const [tileWidth, tileHeight] = [chunk.word(), chunk.word()];
  if (tileWidth * tileHeight === 0) throw damaged('Aseprite', "a tileset's tiles have no size");
  checkLimit('tilesets', tilesets.size + 1);
  chunk.skip(16);
  chunk.skip(chunk.word());
  if (flags & TILESET_FLAG.linksFile) chunk.skip(8);
  const strip =
    flags & TILESET_FLAG.holdsTiles
      ? { width: tileWidth, height: tileHeight * count, bytes: chunk.bytes(chunk.dword()), isCompressed: true }
      : undefined;
  tilesets.set(id, { tileWidth, tileHeight, count, strip });
}

export function readTags(chunk: Cursor, { tags }: Document): void {
  const count = chunk.word();
  checkLimit('tags', tags.length + count);
  chunk.skip(8);
  for (let index = 0; index < count; index++) {
    const [from, to, direction, repeat] = [chunk.word(), chunk.word(), chunk.byte(), chunk.word()];
    chunk.skip(10);
    tags.push({ name: chunk.string(), from, to, direction: DIRECTIONS[direction] ?? 'forward', repeat });
  }
}
