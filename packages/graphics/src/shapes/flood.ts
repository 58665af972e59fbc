import { quote, type Vector } from '@ttycade/core';
import type { Bitmap } from '../bitmap/bitmap.ts';
import { Marks } from '../tracing/marks.ts';
import type { Tracer } from '../tracing/traced-shape.ts';

/** The region is found at once, so it can be drawn on the very bitmap that it was found in. */
export function flood(bitmap: Bitmap, { x, y }: Vector): Tracer {
  if (!bitmap?.words) throw new Error(`A flood needs a Bitmap to spread in, not ${quote(bitmap)}.`);
  const inside = x >= 0 && y >= 0 && x < bitmap.width && y < bitmap.height;
  const spans = inside ? findSpans(bitmap, y * bitmap.width + x) : [];
  return (_, span) => {
    for (let at = 0; at < spans.length; at += 3) span(spans[at], spans[at + 1], spans[at + 2]);
  };
}

/** Three numbers for each span: its row, left and right. */
function findSpans({ words, width }: Bitmap, start: number): number[] {
  // Transparent pixels look alike whatever colour an image file left in them.
  const lookOf = (at: number): number => (words[at] >>> 24 === 0 ? 0 : words[at]);
  const wanted = lookOf(start);
  const taken = new Marks();
  const isOpen = (at: number): boolean => at >= 0 && at < words.length && lookOf(at) === wanted && !taken.has(at);
  const spans: number[] = [];
  const seeds = [start];
  const sow = (first: number, end: number): void => {
    for (let at = first; at < end; at++) if (isOpen(at) && (at === first || !isOpen(at - 1))) seeds.push(at);
  };
  for (let seed = seeds.pop(); seed !== undefined; seed = seeds.pop()) {
    if (taken.has(seed)) continue;
    const rowStart = seed - (seed % width);
    let first = seed;
    let end = seed + 1;
    while (first > rowStart && isOpen(first - 1)) first--;
    while (end < rowStart + width && isOpen(end)) end++;
    for (let at = first; at < end; at++) taken.add(at);
    spans.push(rowStart / width, first - rowStart, end - rowStart);
    sow(first - width, end - width);
    sow(first + width, end + width);
  }
  return spans;
}
