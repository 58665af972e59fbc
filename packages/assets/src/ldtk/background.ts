import type { MapLayer } from '@ttycade/render';
import type { Project } from './project.ts';
import { type Axis, resample } from './resample.ts';
import type { Level } from './schema.ts';

/** A level's background image as a layer, cut and scaled as in the editor, if it has one. */
export async function readBackground(level: Level, project: Project): Promise<MapLayer[]> {
  if (!level.bgRelPath) return [];
  const source = await project.image(level.bgRelPath);
  const whole = { topLeftPx: [0, 0], scale: [1, 1], cropRect: [0, 0, source.width, source.height] };
  const { topLeftPx, scale, cropRect } = level.__bgPos ?? whole;
  const repeats = level.bgPos === 'Repeat';
  const [across, down] = [0, 1].map((side): Axis => {
    const room = Math.max(1, [level.pxWid, level.pxHei][side]);
    if (!repeats) {
      const length = Math.max(1, Math.min(room, Math.round(cropRect[side + 2] * scale[side])));
      return { length, sourceOf: (at) => cropRect[side] + at / scale[side] };
    }
    const own = [source.width, source.height][side];
    const start = Math.round((room - own) * [level.bgPivotX, level.bgPivotY][side]);
    return { length: room, sourceOf: (at) => (((at - start) % own) + own) % own };
  });
  const [x, y] = repeats ? [0, 0] : topLeftPx;
  const image = resample(source, across, down, project.budget);
  const look = { opacity: 1, visible: true, parallaxX: 1, parallaxY: 1, repeatX: false, repeatY: false };
  return [{ kind: 'image', name: 'background', x, y, image, properties: {}, ...look }];
}
