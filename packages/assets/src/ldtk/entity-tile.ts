import type { Bitmap } from '@ttycade/graphics';
import type { Tile } from '@ttycade/render';
import type { Budget } from '../map/budget.ts';
import type { Size } from '../map/tiles/picture.ts';
import { type Axis, resample } from './resample.ts';
import type { Entity, EntityDefinition } from './schema.ts';

/** An entity's picture, fitted to its box as the editor's tile render mode says. */
export function entityTile(
  sheet: Bitmap,
  { x, y, w, h }: NonNullable<Entity['__tile']>,
  box: Size,
  { tileRenderMode: mode, pivotX, pivotY, nineSliceBorders }: EntityDefinition,
  budget: Budget,
): Tile {
  const [up = 0, right = 0, down = 0, left = 0] = nineSliceBorders;
  const ratios = [box.width / w, box.height / h];
  const scale = mode === 'Cover' ? Math.max(...ratios) : mode === 'FitInside' ? Math.min(...ratios) : 1;
  const fit = (start: number, own: number, room: number, pivot: number, before: number, after: number): Axis => {
    const from = (length: number, sourceOf: Axis['sourceOf']): Axis => ({
      length: Math.max(1, Math.round(length)),
      sourceOf: (at) => start + Math.min(own - 1, sourceOf(at)),
    });
    if (mode === 'Repeat') return from(room, (at) => at % own);
    if (mode === 'NineSlice') {
      const middle = Math.max(1, own - before - after);
      return from(room, (at) =>
        at < before ? at : at > room - after ? own - room + at : before + ((at - before) % middle),
      );
    }
    if (mode === 'FullSizeUncropped' || mode === 'FitInside') return from(own * scale, (at) => at / scale);
    if (mode === 'Cover' || mode === 'FullSizeCropped' || mode === 'Crop') {
      const shown = Math.min(room, own * scale);
      return from(shown, (at) => (at + (own * scale - shown) * pivot) / scale);
    }
    return from(room, (at) => (at * own) / room);
  };
  const across = fit(x, w, box.width, pivotX, left, right);
  const image = resample(sheet, across, fit(y, h, box.height, pivotY, up, down), budget);
  return {
    image,
    offsetX: Math.round((box.width - image.width) * pivotX) || 0,
    offsetY: Math.round((box.height - image.height) * (pivotY - 1)) || 0,
    properties: {},
  };
}
