import { asReference, quote } from '@ttycade/core';
import type { MapObject, Tile } from '@ttycade/render';
import { about } from '../map/about.ts';
import { remember } from '../map/remember.ts';
import { entityTile } from './entity-tile.ts';
import { type PointGrid, readFields } from './fields.ts';
import { definitionOf, type Project } from './project.ts';
import type { Entity } from './schema.ts';

/** Entities as objects, numbered from `firstId`. */
export async function readEntities(
  entities: readonly Entity[],
  firstId: number,
  grid: PointGrid,
  project: Project,
): Promise<MapObject[]> {
  const tiles = new Map<string, Tile>();
  const read = async (entity: Entity, id: number): Promise<MapObject> => {
    const definition = definitionOf('entity', project.data.defs.entities, entity.defUid);
    const [pivotX, pivotY] = entity.__pivot ?? [definition.pivotX, definition.pivotY];
    const size = { width: entity.width ?? definition.width, height: entity.height ?? definition.height };
    const area = entity.__tile;
    const sheet = area && size.width * size.height > 0 ? await project.tileset(area.tilesetUid) : undefined;
    const tile =
      area && sheet
        ? remember(tiles, JSON.stringify([definition.uid, area, size]), () =>
            asReference(entityTile(sheet, area, size, definition, project.budget)),
          )
        : undefined;
    return {
      id,
      name: entity.iid,
      class: entity.__identifier,
      shape: definition.renderMode === 'Ellipse' && !tile ? 'ellipse' : 'rectangle',
      x: grid.x + entity.px[0] - pivotX * size.width,
      y: grid.y + entity.px[1] - pivotY * size.height,
      ...size,
      angle: 0,
      visible: true,
      points: [],
      tile,
      properties: {
        ...(definition.tags.length > 0 && { tags: definition.tags }),
        ...readFields(entity.fieldInstances, grid, project),
      },
    };
  };
  const objects: MapObject[] = [];
  for (const entity of entities) {
    objects.push(await about(`Entity ${quote(entity.__identifier)}`, () => read(entity, firstId + objects.length)));
  }
  return objects;
}
