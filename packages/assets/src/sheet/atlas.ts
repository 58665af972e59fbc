import { existsSync } from 'node:fs';
import { dirname, parse, win32 } from 'node:path';
import { quote } from '@ttycade/core';
import { Bitmap } from '@ttycade/graphics';
import { checkShape, parseJson } from '../files/json.ts';
import { showPath, within } from '../files/paths.ts';
import type { Frame } from '../image/frame.ts';
import { checkTotal } from '../image/limits.ts';
import { readImage } from '../image/read-image.ts';
import { ATLAS, type Atlas, type AtlasFrame } from './atlas-schema.ts';
import type { ClipTable } from './clips.ts';
import { clipsOfTags } from './tags.ts';

/** The frames and clips of Aseprite's or TexturePacker's JSON, which was read from `path`. */
export async function readAtlas(path: string, text: string): Promise<{ frames: Frame[]; clips: ClipTable }> {
  const atlas = checkShape(ATLAS, parseJson(text), 'a sheet from Aseprite or TexturePacker (JSON hash or array)');
  const entries = Object.entries(atlas.frames).map(([key, entry]) => ({ name: entry.filename ?? key, entry }));
  if (entries.length === 0) throw new Error('The sheet has no frames. Export it with at least one.');
  const pixels = entries.reduce((sum, { entry }) => sum + sizeOf(entry).w * sizeOf(entry).h, 0);
  checkTotal(pixels, entries.length);
  const animations = Object.entries(atlas.animations).map(([name, frames]) => [name, { frames }]);
  const clips = { ...clipsOfTags(atlas.meta.frameTags, entries.length), ...Object.fromEntries(animations) };
  const picture = await readPicture(path, atlas.meta);
  const frames = entries.map(({ name, entry }) => {
    return { name, image: unpack(picture, name, entry), seconds: entry.duration ? entry.duration / 1000 : undefined };
  });
  return { frames, clips };
}

function sizeOf({ frame, sourceSize = frame }: AtlasFrame): { w: number; h: number } {
  return sourceSize;
}

/** Exporters write the path that the image had on the artist's computer, and files are renamed afterwards. */
async function readPicture(path: string, { image, size }: Atlas['meta']): Promise<Bitmap> {
  const beside = (name: string): string => within(dirname(path), name);
  const namesake = beside(`${parse(path).name}.png`);
  const names = image ? [image, win32.basename(image) || image] : [];
  const stated = (win32.isAbsolute(image ?? '') ? names.reverse() : names).map(beside);
  const found = [...stated, namesake].find(existsSync) ?? stated[0] ?? namesake;
  const picture = await readImage(found);
  if (found !== stated[0] && size && (size.w !== picture.width || size.h !== picture.height)) {
    throw new Error(
      `The sheet is for an image of ${size.w}x${size.h}, but ${showPath(found)} is ${picture.width}x${picture.height}. ` +
        'Set "meta.image" to the right file.',
    );
  }
  return picture;
}

/** Aseprite counts its Inner Padding into `frame`, and states it nowhere. */
function innerPadding({ frame, spriteSourceSize }: AtlasFrame): number {
  const { w = frame.w, h = frame.h } = spriteSourceSize ?? {};
  const padding = (frame.w - w) / 2;
  return Number.isInteger(padding) && padding > 0 && frame.h - h === 2 * padding ? padding : 0;
}

/** A frame as it was drawn: turned back, and with its trimmed edges restored so that all frames line up. */
function unpack(picture: Bitmap, name: string, entry: AtlasFrame): Bitmap {
  const { frame, rotated, spriteSourceSize: offset = { x: 0, y: 0 } } = entry;
  const [across, down] = rotated ? [frame.h, frame.w] : [frame.w, frame.h];
  if (frame.x + across > picture.width || frame.y + down > picture.height) {
    throw new Error(
      `The frame ${quote(name)} lies outside the ${picture.width}x${picture.height} image. Export both files again.`,
    );
  }
  const image = new Bitmap(sizeOf(entry).w, sizeOf(entry).h);
  const padding = innerPadding(entry);
  const [left, top] = [Math.round(offset.x) - padding, Math.round(offset.y) - padding];
  for (let y = Math.max(0, -top); y < Math.min(frame.h, image.height - top); y++) {
    for (let x = Math.max(0, -left); x < Math.min(frame.w, image.width - left); x++) {
      // A rotated frame was packed a quarter turn clockwise.
      const step = rotated ? x * picture.width + (frame.h - 1 - y) : y * picture.width + x;
      image.words[(top + y) * image.width + left + x] = picture.words[frame.y * picture.width + frame.x + step];
    }
  }
  return image;
}
