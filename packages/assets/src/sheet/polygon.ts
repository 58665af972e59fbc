import { quote, warn } from '@ttycade/core';
import type { Page } from './atlas-schema.ts';

/** Tells which pixels of a frame's rectangle in the image are its own, since packed polygons share rectangles. */
export function polygonOf(
  { name, frame, verticesUV = [], triangles }: Page['frames'][number],
  across: number,
  down: number,
): ((x: number, y: number) => boolean) | undefined {
  if (!triangles?.length) return undefined;
  const missing = triangles.flat().find((index) => !verticesUV[index]);
  if (missing !== undefined) {
    warn(
      `The frame ${quote(name)} has no point ${missing} in "verticesUV", so its whole rectangle shows. Export the atlas again.`,
    );
    return undefined;
  }
  // Each row holds where spans start and end, so overlapping triangles cost no more than their height.
  const stride = across + 1;
  const cover = new Int32Array(stride * down);
  for (const triangle of triangles) {
    const corners = triangle.map((index) => [verticesUV[index][0] - frame.x, verticesUV[index][1] - frame.y]);
    for (let y = 0; y < down; y++) {
      const [left, right] = crossing(corners, y + 0.5);
      const [start, end] = [Math.max(0, Math.ceil(left - 0.5)), Math.min(across, Math.floor(right + 0.5))];
      if (!(start < end)) continue;
      cover[y * stride + start]++;
      cover[y * stride + end]--;
    }
  }
  for (let at = 1; at < cover.length; at++) cover[at] += cover[at - 1];
  return (x, y) => cover[y * stride + x] > 0;
}

/** Where a level line enters and leaves a triangle. */
function crossing(corners: readonly number[][], y: number): [number, number] {
  let [left, right] = [Infinity, -Infinity];
  for (let side = 0; side < 3; side++) {
    const [a, b] = [corners[side], corners[(side + 1) % 3]];
    // Always from the top, so that two triangles agree exactly on the edge that they share.
    const [top, bottom] = a[1] < b[1] ? [a, b] : [b, a];
    if (y < top[1] || y > bottom[1] || top[1] === bottom[1]) continue;
    const x = top[0] + ((y - top[1]) * (bottom[0] - top[0])) / (bottom[1] - top[1]);
    [left, right] = [Math.min(left, x), Math.max(right, x)];
  }
  return [left, right];
}
