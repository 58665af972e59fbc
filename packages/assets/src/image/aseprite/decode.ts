import { Bitmap } from '@ttycade/graphics';
import type { Frame } from '../frame.ts';
import { blendOnto } from './blend.ts';
import type { Document, Tag } from './document.ts';
import { parseDocument } from './parse.ts';
import { CelDecoder } from './pixels.ts';
import { planFrames, type Step } from './plan.ts';

/** The frames of an Aseprite file as its editor shows them: all of them if `animated`, or else the first. */
export function decodeAseprite(bytes: Buffer, animated: boolean): { frames: Frame[]; tags: Tag[] } {
  const document = parseDocument(bytes, animated);
  const cels = new CelDecoder(document);
  const flatten = (steps: readonly Step[], palette: Uint32Array): Bitmap => {
    const canvas = new Bitmap(document.width, document.height);
    for (const step of steps) {
      if ('cel' in step) blendOnto(canvas, cels.decode(step.layer, step.cel, palette), step.layer, step.cel);
      else blendOnto(canvas, flatten(step.steps, palette), step.layer, { x: 0, y: 0, opacity: 255 });
    }
    return canvas;
  };
  const frames = planFrames(document).map((steps, index) => {
    const { palette, milliseconds } = document.frames[index];
    return { image: flatten(steps, palette), seconds: milliseconds ? milliseconds / 1000 : undefined };
  });
  return { frames, tags: usableTags(document) };
}

/** Aseprite lets tags share a name, and a tag may outlast frames that were deleted. */
function usableTags({ tags, frames }: Document): Tag[] {
  const taken = new Set(tags.map(({ name }) => name));
  const copies = new Map<string, number>();
  const nameOf = (name: string): string => {
    let copy = (copies.get(name) ?? 0) + 1;
    while (copy > 1 && taken.has(`${name} ${copy}`)) copy++;
    copies.set(name, copy);
    return copy > 1 ? `${name} ${copy}` : name;
  };
  return tags
    .map((tag) => ({ ...tag, name: nameOf(tag.name), to: Math.min(tag.to, frames.length - 1) }))
    .filter(({ from, to }) => from <= to);
}
