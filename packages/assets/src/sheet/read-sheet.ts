import { checkKeys, UsageError } from '@ttycade/core';
import { allOrReport } from '@ttycade/pack';
import type { Sheet } from '@ttycade/render';
import { aboutFile } from '../files/failures.ts';
import { readBytes } from '../files/read.ts';
import { decodeText, peekText } from '../files/text.ts';
import { decodeImage, isAseprite } from '../image/decode.ts';
import type { Frame } from '../image/frame.ts';
import { finishFrames, readImage } from '../image/read-image.ts';
import { checkPixels } from '../image/resize.ts';
import { type ClipTable, makeSheet } from './clips.ts';
import { cutGrid, type Grid } from './grid.ts';
import { clipsOfTags } from './tags.ts';

/** `width` and `height` are the size of one frame: a still picture is cut to it, and separate frames are resized. */
export interface SheetOptions extends Grid {
  /** Blends pixels where frames are resized. */
  readonly smooth?: boolean;
  /** Added to the file's own. With none at all, the sheet has one clip of every frame, `default`. */
  readonly clips?: ClipTable;
}

/** The sheet in a picture, an animation or an atlas, at an absolute path. */
export function readSheet(path: string, options: SheetOptions = {}): Promise<Sheet> {
  return aboutFile(path, async () => {
    const { clips = {} } = options;
    const bytes = await readBytes(path);
    if (isAseprite(bytes)) {
      const { frames, tags } = (await import('../image/aseprite/decode.ts')).decodeAseprite(bytes, true);
      return sheetOfPictures(frames, options, clipsOfTags(tags, frames.length));
    }
    const start = peekText(bytes);
    if (start.startsWith('{') || isXmlAtlas(start, bytes)) {
      checkOptions(options, start.startsWith('{') ? 'a JSON sheet' : 'an XML atlas', []);
      const { readAtlas } = await import('./atlas.ts');
      return readAtlas(path, decodeText(bytes), clips);
    }
    return sheetOfPictures(await decodeImage(bytes, true, {}), options);
  });
}

/** An animation keeps its frames, and a still picture is cut into a grid. `own` is the clips that the file states. */
function sheetOfPictures(frames: readonly Frame[], options: SheetOptions, own: ClipTable = {}): Sheet {
  const { clips = {} } = options;
  if (frames.length > 1) {
    checkOptions(options, 'an animation', ['width', 'height', 'smooth']);
    return makeSheet(finishFrames(frames, options), { ...own, ...clips });
  }
  checkOptions(options, 'a still picture', ['width', 'height', 'margin', 'spacing']);
  const cells = cutGrid(finishFrames(frames, {})[0].image, options).map((image) => ({ image }));
  if (cells.length > 1 || Object.keys(own).length === 0) return makeSheet(cells, clips);
  return makeSheet([{ ...frames[0], ...cells[0] }], { ...own, ...clips });
}

/** A sheet with one frame from each file. */
export async function readFrameFiles(paths: readonly string[], options: SheetOptions = {}): Promise<Sheet> {
  if (paths.length === 0) throw new UsageError('load.sheet() was given an empty list. Name at least one image.');
  const { clips = {}, width, height, smooth } = options;
  const images = await allOrReport(paths.map((path) => readImage(path, { width, height, smooth })));
  return aboutFile(paths[0], async () => {
    checkOptions(options, 'a list of images', ['width', 'height', 'smooth']);
    const frames = images.map((image) => ({ image }));
    return makeSheet(frames, clips);
  });
}

function isXmlAtlas(start: string, bytes: Uint8Array): boolean {
  return start.startsWith('<') && !/<(\w+:)?svg\b/.test(start) && /<TextureAtlas\b/.test(decodeText(bytes));
}

function checkOptions(options: SheetOptions, kind: string, fitting: readonly string[]): void {
  checkKeys('sheet option', options, ['width', 'height', 'margin', 'spacing', 'smooth', 'clips']);
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined || key === 'clips' || fitting.includes(key)) continue;
    throw new Error(`The option "${key}" does not apply to ${kind}. Leave it out.`);
  }
  for (const side of ['width', 'height'] as const) checkPixels(side, options[side], 1);
  for (const gap of ['margin', 'spacing'] as const) checkPixels(gap, options[gap], 0);
}
