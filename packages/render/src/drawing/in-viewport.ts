import { type Rect, vec } from '@ttycade/core';
import type { Bitmap, CellRect } from '@ttycade/graphics';
import type { Camera } from '../camera/camera.ts';
import { viewportOf } from '../camera/viewport.ts';
import { Surface } from '../surface/surface.ts';
import type { BaseDrawContext } from './draw-context.ts';

/** What the world is drawn with. Its `screen` is the camera's viewport and no more, so all that is drawn is clipped. */
export interface WorldFrame extends Pick<BaseDrawContext, 'world' | 'time' | 'screen'> {
  readonly camera: Pick<Camera, 'toWorld' | 'sortByY'>;
}

/** By camera, as each player's viewport has its own size. */
const panes = new WeakMap<Camera, Surface>();

/** Makes a draw step that paints pixels or text within the camera's viewport. */
export function inViewport(
  what: 'pixels' | 'text',
  draw: (frame: WorldFrame) => void,
): (frame: BaseDrawContext) => void {
  return (frame) => {
    const { world, time, view, camera, screen } = frame;
    if (camera.viewport === undefined) return draw(frame);
    const area = viewportOf(camera, view);
    const pane = paneOf(camera, screen, area);
    if (what === 'pixels') copyRows(screen.pixels, area, pane.pixels, { ...area, x: 0, y: 0 });
    else pane.textLayer.cells.fill(0);
    const toWorld: Camera['toWorld'] = (point) => camera.toWorld(vec.add(point, area));
    draw({ world, time, screen: pane, camera: { toWorld, sortByY: camera.sortByY } });
    if (what === 'pixels') copyRows(pane.pixels, { ...area, x: 0, y: 0 }, screen.pixels, area);
    else screen.blit(pane, area.column, area.row);
  };
}

function paneOf(camera: Camera, { mode, background }: Surface, { columns, rows }: CellRect): Surface {
  const last = panes.get(camera);
  const pane = last?.columns === columns && last.rows === rows ? last : new Surface({ columns, rows, mode });
  panes.set(camera, pane);
  pane.background = background;
  return pane;
}

/** Unlike a blit, this copies transparent pixels too. */
function copyRows(source: Bitmap, from: Rect, target: Bitmap, to: Rect): void {
  for (let y = 0; y < from.height; y++) {
    const start = (from.y + y) * source.width + from.x;
    target.words.set(source.words.subarray(start, start + from.width), (to.y + y) * target.width + to.x);
  }
  target.version++;
}
