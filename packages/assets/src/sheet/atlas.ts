import { existsSync } from 'node:fs';
import { dirname, parse, win32 } from 'node:path';
import { quote } from '@ttycade/core';
import { Bitmap } from '@ttycade/graphics';
import type { Sheet } from '@ttycade/render';
import { aboutFile } from '../files/failures.ts';
import { showPath, within } from '../files/paths.ts';
import { readBytes } from '../files/read.ts';
import { decodeText } from '../files/text.ts';
import type { Frame } from '../image/frame.ts';
import { checkTotal } from '../image/limits.ts';
import { readImage } from '../image/read-image.ts';
import type { Atlas, AtlasFrame, Page } from './atlas-schema.ts';
import { type ClipTable, makeSheet } from './clips.ts';
import { clipsOfExport } from './exported-tags.ts';
import { polygonOf } from './polygon.ts';

const MOST_PAGES = 256;

/** The sheet of a JSON or XML atlas that was read from `path`, with the game's `clips` added. */
export async function readAtlas(path: string, text: string, clips: ClipTable): Promise<Sheet> {
  const atlas = await parseAtlas(text);
  const tableOf = ({ animations = {} }: Atlas): ClipTable =>
    Object.fromEntries(Object.entries(animations).map(([name, frames]) => [name, { frames }]));
  const table = { ...tableOf(atlas), ...clips };
  const pages = atlas.pages.map((page) => ({ path, page }));
  for (const name of lacksFrames(atlas, table) ? new Set(atlas.related) : []) {
    if (pages.length > MOST_PAGES) break;
    const other = within(dirname(path), name);
    const related = await aboutFile(other, async () => parseAtlas(decodeText(await readBytes(other))));
    for (const page of related.pages) pages.push({ path: other, page });
  }
  checkPages(pages.map(({ page }) => page));
  const frames: Frame[] = [];
  for (const { path, page } of pages) {
    const picture = await readPicture(path, page, atlas.pages.length > 1);
    for (const entry of page.frames) {
      const seconds = entry.duration ? entry.duration / 1000 : undefined;
      frames.push({ name: entry.name, image: unpack(picture, entry), seconds });
    }
  }
  const tagged = clipsOfExport(atlas.tags ?? [], frames, atlas.fromAseprite ?? false);
  const sheet = makeSheet(frames, table);
  if (!atlas.tags?.length) return sheet;
  return { ...sheet, clips: Object.keys(table).length > 0 ? { ...tagged, ...sheet.clips } : tagged };
}

async function parseAtlas(text: string): Promise<Atlas> {
  if (text.trimStart().startsWith('<')) return (await import('./atlas-xml.ts')).parseXmlAtlas(text);
  return (await import('./atlas-json.ts')).parseJsonAtlas(text);
}

/** A page with a file of its own is a whole sheet, unless a clip names a frame from another. */
function lacksFrames({ pages, related }: Atlas, table: ClipTable): boolean {
  if (!related?.length) return false;
  const names = new Set(pages[0].frames.map(({ name }) => name));
  return Object.values(table).some(
    (clip) => Array.isArray(clip?.frames) && clip.frames.some((key) => typeof key === 'string' && !names.has(key)),
  );
}

function checkPages(pages: readonly Page[]): void {
  if (pages.length > MOST_PAGES) throw new Error(`The atlas passes the limit of ${MOST_PAGES} pages. Split it.`);
  const entries = pages.flatMap((page) => page.frames);
  if (entries.length === 0) throw new Error('The sheet has no frames. Export it with at least one.');
  const pixelsOf = (entry: AtlasFrame): number => {
    const { frame, triangles } = entry;
    // Tracing a polygon takes its whole rectangle, and a step for each row of each triangle.
    const traced = triangles ? Math.max(frame.w * frame.h, triangles.length * (entry.rotated ? frame.w : frame.h)) : 0;
    return Math.max(sizeOf(entry).w * sizeOf(entry).h, traced);
  };
  checkTotal(
    entries.reduce((sum, entry) => sum + pixelsOf(entry), 0),
    entries.length,
  );
}

function sizeOf({ frame, sourceSize = frame }: AtlasFrame): { w: number; h: number } {
  return sourceSize;
}

/** Exporters write the path that the image had on the artist's computer, and files are renamed afterwards. */
async function readPicture(path: string, { image, size }: Page, isOneOfMany: boolean): Promise<Bitmap> {
  const beside = (name: string): string => within(dirname(path), name);
  const namesake = beside(`${parse(path).name}.png`);
  const names = image ? [image, win32.basename(image) || image] : [];
  const stated = (win32.isAbsolute(image ?? '') ? names.reverse() : names).map(beside);
  const found = (isOneOfMany ? stated : [...stated, namesake]).find(existsSync) ?? stated[0] ?? namesake;
  const picture = await readImage(found);
  if (found !== stated[0] && size && (size.w !== picture.width || size.h !== picture.height)) {
    throw new Error(
      `The sheet is for an image of ${size.w}x${size.h}, but ${showPath(found)} is ${picture.width}x${picture.height}. ` +
        'Set "meta.image" (in XML, "imagePath") to the right file.',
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
function unpack(picture: Bitmap, entry: Page['frames'][number]): Bitmap {
  const { name, frame, rotated, spriteSourceSize: offset = { x: 0, y: 0 } } = entry;
  const [across, down] = rotated ? [frame.h, frame.w] : [frame.w, frame.h];
  if (frame.x + across > picture.width || frame.y + down > picture.height) {
    throw new Error(
      `The frame ${quote(name)} lies outside the ${picture.width}x${picture.height} image. Export both files again.`,
    );
  }
  const image = new Bitmap(sizeOf(entry).w, sizeOf(entry).h);
  const owns = polygonOf(entry, across, down);
  const padding = innerPadding(entry);
  const [left, top] = [Math.round(offset.x) - padding, Math.round(offset.y) - padding];
  for (let y = Math.max(0, -top); y < Math.min(frame.h, image.height - top); y++) {
    for (let x = Math.max(0, -left); x < Math.min(frame.w, image.width - left); x++) {
      // A rotated frame was packed a quarter turn clockwise.
      const column = rotated ? frame.h - 1 - y : x;
      const row = rotated ? x : y;
      if (owns && !owns(column, row)) continue;
      // Flixel mirrors the whole frame, with its trimmed edges.
      const toX = entry.flipX ? image.width - 1 - left - x : left + x;
      const toY = entry.flipY ? image.height - 1 - top - y : top + y;
      image.words[toY * image.width + toX] = picture.words[(frame.y + row) * picture.width + frame.x + column];
    }
  }
  return image;
}
