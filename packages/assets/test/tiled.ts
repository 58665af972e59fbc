import { folderOf, png } from './files.ts';
import { loadMap } from './maps.ts';

export const [FLIP_X, FLIP_Y, DIAGONAL] = [2 ** 31, 2 ** 30, 2 ** 29];

/** A tileset whose first tile reads ab/cd, and whose second reads ef/gh. */
export const tileset = (inside = '', attributes = '') =>
  `<tileset firstgid="1" name="set" tilewidth="2" tileheight="2" ${attributes}><image source="set.png"/>${inside}</tileset>`;

export const layer = (tiles, attributes = '', inside = '') =>
  `<layer name="ground" ${attributes}>${inside}<data encoding="csv">\n${tiles}\n</data></layer>`;

export const objects = (...each) =>
  `<objectgroup>${each.map((text, at) => `<object id="${at + 1}" ${text}${text.includes('>') ? '</object>' : '/>'}`).join('')}</objectgroup>`;

export function properties(values) {
  const each = Object.entries(values).map(
    ([name, value]) =>
      `<property name="${name}" type="${typeof value === 'number' ? 'float' : 'string'}" value="${value}"/>`,
  );
  return `<properties>${each.join('')}</properties>`;
}

export const USUAL_MAP = { orientation: 'orthogonal', width: 2, height: 1, tilewidth: 2, tileheight: 2 };

export async function loadText(text, files = {}) {
  return loadMap(folderOf({ 'set.png': await png('abef', 'cdgh'), 'level.tmx': text, ...files }));
}

/** Loads an XML map of 2x1 squares of 2x2 pixels, unless its settings say otherwise. */
export function loadXml(inside, settings = {}, files = {}) {
  const attributes = Object.entries({ ...USUAL_MAP, ...settings }).map(([name, value]) => `${name}="${value}"`);
  return loadText(`<?xml version="1.0"?>\n<map ${attributes.join(' ')}>${inside}</map>`, files);
}
