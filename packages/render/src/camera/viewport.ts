import { clamp, quote, type Rect, rect, type Vector, type View } from '@ttycade/core';
import type { CellRect } from '@ttycade/graphics';
import type { Camera } from './camera.ts';

const SIDES = ['column', 'row', 'columns', 'rows'] as const;

/** The whole cells of the screen that a camera draws on, and the same area in pixels. */
export function viewportOf({ viewport }: Camera, view: View): CellRect & Rect {
  const { width, height, columns, rows } = view;
  if (viewport === undefined) return { column: 0, row: 0, columns, rows, x: 0, y: 0, width, height };
  const area = typeof viewport === 'function' ? viewport(view) : viewport;
  checkArea(area);
  const [column, right] = [cellWithin(area.column, columns), cellWithin(area.column + area.columns, columns)];
  const [row, bottom] = [cellWithin(area.row, rows), cellWithin(area.row + area.rows, rows)];
  const [across, down] = [Math.max(0, right - column), Math.max(0, bottom - row)];
  const [cellWidth, cellHeight] = [width / columns, height / rows];
  return {
    column,
    row,
    columns: across,
    rows: down,
    x: column * cellWidth,
    y: row * cellHeight,
    width: across * cellWidth,
    height: down * cellHeight,
  };
}

const cellWithin = (at: number, most: number): number => clamp(Math.floor(at), 0, most);

function checkArea(area: CellRect): void {
  const wrong = SIDES.find((side) => !Number.isFinite(area?.[side]));
  if (!wrong) return;
  throw new Error(
    `camera.viewport is in cells, such as { column: 0, row: 0, columns: 60, rows: 20 }, but its ${wrong} is ${quote(area?.[wrong])}.`,
  );
}

/**
 * Whether the camera shows a point of the world. One that lies under a side panel, or off the screen, is not in view.
 *
 * @example
 * const aim = camera.toWorld(input.mouse);
 * if (input.pressed('fire') && inView({ camera, view }, aim)) shoot(aim);
 */
export function inView({ camera, view }: { readonly camera: Camera; readonly view: View }, point: Vector): boolean {
  return rect.contains(viewportOf(camera, view), camera.toScreen(point));
}
