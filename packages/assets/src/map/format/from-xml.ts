import { type Element, parseXml } from '../../files/xml.ts';

const LAYERS = ['layer', 'objectgroup', 'imagelayer', 'group'];

const all = (parent: Element | undefined, name: string): Element[] =>
  parent?.children.filter((child) => child.name === name) ?? [];
const one = (parent: Element, name: string): Element | undefined =>
  parent.children.find((child) => child.name === name);

/** A map, tileset or template in the shape of Tiled's JSON, but with its numbers still as text. */
export function fromXml(text: string): object {
  const root = parseXml(text);
  const type = root.name;
  if (type === 'tileset') return { ...tileset(root), type };
  const tilesets = all(root, 'tileset').map(tileset);
  if (type === 'template') return { type, tileset: tilesets[0], object: all(root, 'object').map(object)[0] };
  return { ...fields(root), type, tilesets, layers: layers(root) };
}

function fields(element: Element): object {
  return { ...element.attributes, properties: properties(element) };
}

function properties(owner: Element): object[] {
  return all(one(owner, 'properties'), 'property').map(property);
}

function property(element: Element): object {
  const { name, type, value = element.text } = element.attributes;
  if (type === 'class') return { name, type, value: properties(element) };
  return { name, type, value: type === 'list' ? all(element, 'item').map(property) : value };
}

function image(owner: Element): object {
  const element = one(owner, 'image');
  const embedded = element && one(element, 'data') !== undefined;
  return { image: element?.attributes.source, transparentcolor: element?.attributes.trans, embedded };
}

/** Before Tiled 0.15, an image layer has x and y in place of an offset. Tiled heeds them only in XML. */
function oldOffset({ name, attributes: { x, y, offsetx } }: Element): object {
  return name === 'imagelayer' && offsetx === undefined ? { offsetx: x, offsety: y } : {};
}

function tileset(element: Element): object {
  const tiles = all(element, 'tile').map((tile) => ({
    ...fields(tile),
    ...image(tile),
    animation: all(one(tile, 'animation'), 'frame').map(({ attributes }) => attributes),
  }));
  return { ...fields(element), ...image(element), tileoffset: one(element, 'tileoffset')?.attributes, tiles };
}

function layers(parent: Element): object[] {
  return parent.children
    .filter(({ name }) => LAYERS.includes(name))
    .map((element) => ({
      ...fields(element),
      ...image(element),
      ...oldOffset(element),
      ...tileData(one(element, 'data')),
      type: element.name === 'layer' ? 'tilelayer' : element.name,
      objects: all(element, 'object').map(object),
      layers: layers(element),
    }));
}

function tileData(data: Element | undefined): object {
  if (!data) return {};
  const { encoding, compression } = data.attributes;
  const content = (holder: Element): string | number[] =>
    encoding ? holder.text : all(holder, 'tile').map(({ attributes }) => Number(attributes.gid ?? 0));
  const chunks = all(data, 'chunk').map((chunk) => ({ ...chunk.attributes, data: content(chunk) }));
  return { encoding, compression, chunks, data: content(data) };
}

function object(element: Element): object {
  const text = one(element, 'text');
  const [polygon, polyline] = ['polygon', 'polyline'].map((shape) =>
    one(element, shape)
      ?.attributes.points?.match(/\S+/g)
      ?.map((point) => ({ x: point.split(',')[0], y: point.split(',')[1] })),
  );
  const [ellipse, capsule, point] = ['ellipse', 'capsule', 'point'].map((shape) => one(element, shape) !== undefined);
  return { ...fields(element), ellipse, capsule, point, polygon, polyline, text: text && { text: text.text } };
}
