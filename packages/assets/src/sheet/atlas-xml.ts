// Starling's (also Sparrow's and Kenney's) <SubTexture>, and the <sprite> of TexturePacker's generic XML.
import { quote } from '@ttycade/core';
import { type Element, parseXml } from '../files/xml.ts';
import type { Atlas, Page } from './atlas-schema.ts';

const STARLING = {
  name: 'name',
  w: 'width',
  h: 'height',
  turn: 'rotated',
  trim: 'frameX frameY frameWidth frameHeight',
};
const GENERIC = { name: 'n', w: 'w', h: 'h', turn: 'r', trim: 'oX oY oW oH' };

/** The atlas in a `<TextureAtlas>`. */
export function parseXmlAtlas(text: string): Atlas {
  const root = parseXml(text.trimStart());
  if (root?.name !== 'TextureAtlas') throw new Error('This is not an XML atlas: its root should be <TextureAtlas>.');
  const frames = root.children.filter(({ name }) => name === 'SubTexture' || name === 'sprite').map(toFrame);
  const [w, h] = [Number(root.attributes.width), Number(root.attributes.height)];
  return { pages: [{ image: root.attributes.imagePath, size: w > 0 && h > 0 ? { w, h } : undefined, frames }] };
}

function toFrame({ name: tag, attributes, children }: Element, index: number): Page['frames'][number] {
  const keys = tag === 'sprite' ? GENERIC : STARLING;
  const name = attributes[keys.name] ?? String(index);
  const refuse = (problem: string): never => {
    throw new Error(`In the frame ${quote(name)}, ${problem}. Export the atlas again.`);
  };
  const number = (key: string, text: string | undefined, least = -Infinity): number => {
    if (text === undefined) return refuse(`"${key}" is missing`);
    if (text.trim() !== '' && Number.isFinite(Number(text)) && Number(text) >= least) return Number(text);
    return refuse(`"${key}" should be a number${least === 0 ? ' from 0' : ''}, but is ${quote(text)}`);
  };
  const rows = (key: string, length: number): number[][] | undefined => {
    const words = children.find((child) => child.name === key)?.text.match(/[^\s,]+/g);
    if (!words) return undefined;
    if (words.length % length !== 0) refuse(`<${key}> should hold groups of ${length} numbers`);
    return Array.from({ length: words.length / length }, (_, row) =>
      words.slice(row * length, (row + 1) * length).map((word) => number(key, word)),
    );
  };
  const [x, y, across, down] = ['x', 'y', keys.w, keys.h].map((key) => Math.round(number(key, attributes[key], 0)));
  const [left, top, fullWidth, fullHeight] = keys.trim
    .split(' ')
    .map((key) => Math.round(number(key, attributes[key] ?? '0')));
  const [rotated, flipX, flipY] = [keys.turn, 'flipX', 'flipY'].map((key) =>
    /^\s*(true|y|yes|1)\s*$/i.test(attributes[key] ?? ''),
  );
  // Unlike the JSON, both formats give the size as it lies in the image.
  const [w, h] = rotated ? [down, across] : [across, down];
  // Starling says where the full frame lies from the trimmed one, and the generic format the reverse.
  const sign = keys === STARLING ? -1 : 1;
  const trim = { spriteSourceSize: { x: sign * left, y: sign * top }, sourceSize: { w: fullWidth, h: fullHeight } };
  return {
    name,
    frame: { x, y, w, h },
    rotated,
    flipX,
    flipY,
    ...(fullWidth > 0 && fullHeight > 0 ? trim : {}),
    verticesUV: rows('verticesUV', 2),
    triangles: rows('triangles', 3),
  };
}
