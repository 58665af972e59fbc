import type { Vector } from '@ttycade/core';
import type { Properties } from '@ttycade/render';
import type { Project } from './project.ts';
import type { Fields } from './schema.ts';

type Property = Properties[string];

/** The grid that points count in. */
export interface PointGrid extends Readonly<Vector> {
  readonly size: number;
}

/** Fields that are null are left out, so that `??` gives their default. */
export function readFields(fields: Fields, grid: PointGrid, project: Project): Properties {
  return Object.fromEntries(
    fields.flatMap(({ __identifier: name, __value: saved }) => {
      const read = (one: unknown): Property[] => readValue(one, grid, project);
      const values = Array.isArray(saved) ? [saved.flatMap(read)] : read(saved);
      return values.map((value) => [name, value]);
    }),
  );
}

/** One value, or none. */
function readValue(saved: unknown, grid: PointGrid, { levels }: Project): Property[] {
  if (isPlain(saved)) return [saved];
  if (typeof saved !== 'object' || saved === null) return [];
  const { cx, cy, entityIid, levelIid } = saved as Record<string, unknown>;
  if (typeof cx === 'number' && typeof cy === 'number') {
    return [{ x: grid.x + cx * grid.size, y: grid.y + cy * grid.size, column: cx, row: cy }];
  }
  if (typeof entityIid === 'string') {
    return [{ name: entityIid, level: levels.find(({ data }) => data.iid === levelIid)?.name ?? '' }];
  }
  return [Object.fromEntries(Object.entries(saved).filter(([, part]) => isPlain(part)))];
}

function isPlain(value: unknown): value is string | number | boolean {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
}
