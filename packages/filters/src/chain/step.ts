import { quote, UsageError } from '@ttycade/core';
import { Bitmap, type Color, swapLayout, toPixel } from '@ttycade/graphics';
import { DefinedFilter, type Kind, type PlacedImage, type State } from './defined-filter.ts';
import { checkFilter, type Filter } from './filter.ts';

/** How long a filter has been at work, and how far through its set time it is. */
export interface Age {
  readonly seconds: number;
  readonly progress: number;
}

/** A filter at one moment: all that its result depends on besides the image. */
export interface Step {
  readonly kind: Kind;
  readonly settings: State['settings'];
  readonly moment: unknown;
}

const kindsOfFunctions = new WeakMap<object, Kind>();

export function stepOf(filter: Filter, { seconds, progress }: Age): Step {
  if (filter instanceof DefinedFilter) {
    const { kind, settings } = DefinedFilter.stateOf(filter);
    return { kind, settings, moment: kind.moment?.(seconds, settings, progress) };
  }
  checkFilter(filter);
  const kind = kindsOfFunctions.get(filter) ?? { name: filter.name || 'anonymous', apply: (image) => filter(image) };
  kindsOfFunctions.set(filter, kind);
  return { kind, settings: {}, moment: undefined };
}

/** Runs a step on a copy of the image, whatever the step does with it. */
export function runStep(source: Bitmap, { kind, settings, moment }: Step): Bitmap | PlacedImage {
  const image = source.clone();
  const { color, mask } = kind;
  if (color) recolor(image, (old) => (old >>> 24 === 255 ? old : color(old, settings, moment)));
  if (mask) erase(image, mask({ width: image.width, height: image.height, pixelAspect: 1 }, settings, moment));
  const result = applied(image, { kind, settings, moment });
  if (result instanceof Bitmap) return result;
  if (result?.image instanceof Bitmap && Number.isInteger(result.x) && Number.isInteger(result.y)) return result;
  throw new Error(
    `The filter ${quote(kind.name)} must return a Bitmap, or { image, x, y } with whole numbers, not ${quote(result)}.`,
  );
}

function applied(image: Bitmap, { kind, settings, moment }: Step): Bitmap | PlacedImage {
  try {
    return kind.apply ? kind.apply(image, settings, moment) : image;
  } catch (cause) {
    if (!(cause instanceof Error) || cause instanceof UsageError) throw cause;
    throw new Error(`The filter ${quote(kind.name)} failed: ${cause.message}`, { cause });
  }
}

/** In whole pixels. */
export function reachOf({ kind, settings }: Step): number {
  return Math.ceil(Math.abs(kind.reach?.(settings) || 0));
}

const SLOT_BITS = 10;
/** A filter may recolour another image while it is being asked, so the table is taken while in use. */
let spareTable: Int32Array | undefined;

/** Changes a bitmap's colours in place, asking once for each. */
export function recolor(image: Bitmap, change: (color: number) => Color): void {
  const { words } = image;
  // Pairs of a pixel and what it becomes, by a hash of the pixel. A map alone would take five times as long.
  const table = spareTable?.fill(0) ?? new Int32Array(2 << SLOT_BITS);
  spareTable = undefined;
  // A slot starts with a pixel that does not belong in it, and 0 belongs in the first.
  table[0] = 1;
  let displaced: Map<number, number> | undefined;
  for (let at = 0; at < words.length; at++) {
    const pixel = words[at] | 0;
    const slot = slotOf(pixel);
    if (table[slot] !== pixel) {
      if (slotOf(table[slot]) === slot) displaced = (displaced ?? new Map()).set(table[slot], table[slot + 1]);
      table[slot + 1] = displaced?.get(pixel) ?? toPixel(change(swapLayout(pixel) >>> 0));
      table[slot] = pixel;
    }
    words[at] = table[slot + 1];
  }
  spareTable = table;
  image.version++;
}

const slotOf = (pixel: number): number => (Math.imul(pixel, 0x9e3779b1) >>> (32 - SLOT_BITS)) << 1;

function erase({ words, width, height }: Bitmap, stays: (x: number, y: number) => boolean): void {
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) if (!stays(x, y)) words[y * width + x] = 0;
}
