// The schema library is slow to import, so reach this file only through `import()`.
import { quote } from '@ttycade/core';
import type { MapLayer, TileMap } from '@ttycade/render';
import { aboutFile } from '../files/failures.ts';
import { about } from '../map/about.ts';
import { readBackground } from './background.ts';
import { checkRules } from './collision.ts';
import { readEntities } from './entities.ts';
import { readFields } from './fields.ts';
import { readGrid, tilesetOf } from './grid.ts';
import type { LdtkOptions } from './options.ts';
import { definitionOf, type LevelEntry, Project } from './project.ts';
import type { Layer, Level } from './schema.ts';

/** One level of the project at an absolute path. */
export function readLevel(path: string, options: LdtkOptions): Promise<TileMap> {
  return withProject(path, options, (project) => toMap(project.find(options.level), project, options));
}

export function readLevels(path: string, options: LdtkOptions): Promise<TileMap[]> {
  return withProject(path, options, async (project) => {
    const maps: TileMap[] = [];
    for (const level of project.levels) maps.push(await toMap(level, project, options));
    return maps;
  });
}

export function readLevelNames(path: string): Promise<string[]> {
  return withProject(path, {}, async ({ levels }) => levels.map(({ name }) => name));
}

function withProject<Result>(
  path: string,
  { collision = {} }: LdtkOptions,
  work: (project: Project) => Promise<Result>,
): Promise<Result> {
  return aboutFile(path, async () => {
    const project = await Project.open(path);
    checkRules(collision, project.data.defs);
    return work(project);
  });
}

function toMap(entry: LevelEntry, project: Project, options: LdtkOptions): Promise<TileMap> {
  return about(`Level ${quote(entry.name)}`, async () => {
    const level = await project.level(entry);
    const { pxWid: width, pxHei: height, layerInstances } = level;
    const layers = await readBackground(level, project);
    let nextId = 1;
    for (const layer of layerInstances.toReversed()) {
      const read = (): Promise<MapLayer> => readLayer(layer, level, nextId, project, options);
      layers.push(await about(`Layer ${quote(layer.__identifier)}`, read));
      nextId += layer.entityInstances.length;
    }
    return {
      name: entry.name,
      worldPosition: entry.hasPlace ? { x: level.worldX, y: level.worldY } : undefined,
      bounds: { x: 0, y: 0, width, height },
      background: level.__bgColor ?? project.data.bgColor ?? undefined,
      parallaxOrigin: { x: width / 2, y: height / 2 },
      properties: readFields(level.fieldInstances, { x: 0, y: 0, size: layerInstances[0]?.__gridSize ?? 1 }, project),
      layers,
    };
  });
}

async function readLayer(
  layer: Layer,
  level: Level,
  firstId: number,
  project: Project,
  options: LdtkOptions,
): Promise<MapLayer> {
  const definition = definitionOf('layer', project.data.defs.layers, layer.layerDefUid);
  const corner = { x: layer.__pxTotalOffsetX ?? layer.pxOffsetX, y: layer.__pxTotalOffsetY ?? layer.pxOffsetY };
  const common = {
    ...corner,
    name: layer.__identifier,
    opacity: layer.__opacity,
    visible: layer.visible,
    parallaxX: 1 - definition.parallaxFactorX,
    parallaxY: 1 - definition.parallaxFactorY,
    properties: {},
  };
  if (layer.__type === 'Entities') {
    const objects = await readEntities(layer.entityInstances, firstId, { ...corner, size: layer.__gridSize }, project);
    return { ...common, kind: 'objects', objects };
  }
  // Bare IntGrid colours would cover the art, and LDtk's own pictures leave them out. In a sketch they are all there is.
  const hasArt = level.layerInstances.some((other) => other.gridTiles.length + other.autoLayerTiles.length > 0);
  const visible =
    layer.visible && !(hasArt && layer.__type === 'IntGrid' && tilesetOf(layer, definition) === undefined);
  return { ...common, visible, kind: 'tiles', grid: await readGrid(layer, definition, project, options) };
}
