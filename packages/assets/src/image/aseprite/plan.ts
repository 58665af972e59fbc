import { quote } from '@ttycade/core';
import { damaged } from '../limits.ts';
import type { Cel, Document, DocumentFrame, Layer, Packed, Tileset } from './document.ts';
import { checkLimit } from './limits.ts';

/** One thing to draw: a cel, or a group that is flattened first. */
export type Step = { readonly layer: Layer } & ({ readonly cel: Cel } | { readonly steps: readonly Step[] });

/** What each frame draws, from the bottom up. Refuses too much work before any is done. */
export function planFrames(document: Document): Step[][] {
  const roots = document.layers.filter(({ depth }) => depth === 0);
  const plans = document.frames.map((frame) => planLayers(roots, frame, document.flattensGroups));
  const strips = [...document.tilesets.values()].map(({ strip }) => (strip ? area(strip) : 0));
  checkLimit('pixels in tilesets', sum(strips));
  checkLimit('pixels to draw in all layers and frames', sum(plans.flat().map((step) => pixelsOf(step, document))));
  return plans;
}

function planLayers(layers: readonly Layer[], frame: DocumentFrame, flattensGroups: boolean): Step[] {
  const placed: { step: Step; order: number; zIndex: number }[] = [];
  let position = 0;
  const visit = (layer: Layer): void => {
    position++;
    if (!layer.isShown) return;
    const cel = frame.cels.get(layer);
    if (!layer.children) {
      // No z-index takes a cel behind the background.
      const order = layer.isBackground ? -(2 ** 20) : position + (cel?.zIndex ?? 0);
      if (cel) placed.push({ step: { layer, cel }, order, zIndex: cel.zIndex });
    } else if (flattensGroups) {
      const steps = planLayers(layer.children, frame, true);
      if (steps.length > 0) placed.push({ step: { layer, steps }, order: position, zIndex: 0 });
    } else layer.children.forEach(visit);
  };
  layers.forEach(visit);
  return placed.sort((a, b) => a.order - b.order || a.zIndex - b.zIndex).map(({ step }) => step);
}

function pixelsOf(step: Step, document: Document): number {
  if ('steps' in step) {
    checkLimit('pixels in nested groups', area(document) * (step.layer.depth + 1));
    return area(document) + sum(step.steps.map((inner) => pixelsOf(inner, document)));
  }
  const { content } = step.cel;
  const tileset = 'masks' in content ? tilesetOf(step.layer, document) : undefined;
  const pixels = area(content) * (tileset ? tileset.tileWidth * tileset.tileHeight : 1);
  checkLimit('pixels in one cel', pixels);
  return pixels;
}

export function tilesetOf({ name, tilesetId = -1 }: Layer, { tilesets }: Document): Tileset & { strip: Packed } {
  const tileset = tilesets.get(tilesetId);
  if (!tileset) throw damaged('Aseprite', `the tileset of the layer ${quote(name)} is missing`);
  const { strip } = tileset;
  if (!strip)
    throw new Error(`The tiles of the layer ${quote(name)} are in another file. Convert it to a normal layer.`);
  return { ...tileset, strip };
}

const area = ({ width, height }: { width: number; height: number }): number => width * height;
const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);
