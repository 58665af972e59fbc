import { type BaseContext, type PluginOf, Position, type World } from '@ttycade/core';
import { cellSize, Sprite, type Surface, standInsOf, TextSprite, textStandInsOf } from '@ttycade/render';
import { runChain } from '../chain/run-chain.ts';
import { stepOf } from '../chain/step.ts';
import { filterCells } from '../characters.ts';
import { filterSurface } from '../screen/filter-surface.ts';
import { Filters } from './components.ts';
import { ageGlimpses, owesGlimpses, takeGlimpses } from './glimpses.ts';
import { flipsOf, Pipeline } from './pipeline.ts';
import { ageOf, chainOf, expireFilters, Timing } from './timing.ts';

interface Frame {
  readonly world: World;
  readonly screen: Surface;
  readonly covered: boolean;
}

/** By row. A pipeline checks all that it is given, so it does not matter that rows are reused. */
const pipelinesByWorld = new WeakMap<World, (Pipeline | undefined)[]>();

function filterSprites({ world }: Frame): void {
  const pipelines = pipelinesByWorld.get(world) ?? [];
  pipelinesByWorld.set(world, pipelines);
  const standIns = standInsOf(world).fill(undefined);
  const isOwing = owesGlimpses(world);
  world.columns([Position, Sprite, Filters], (rows, _, { image, flipX, flipY, visible }, { chain }, entities) => {
    // Writing far past an array's end would turn it into a slow dictionary.
    for (const list of [pipelines, standIns])
      while (rows.length > 0 && list.length < entities.length) list.push(undefined);
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      if (!visible[row]) continue;
      pipelines[row] ??= new Pipeline();
      const result = pipelines[row].run(world, entities[row], image[row], flipsOf(flipX[row], flipY[row]), chain[row]);
      standIns[row] = isOwing ? runChain(result, takeGlimpses(world, entities[row])) : result;
    }
  });
}

function filterTextSprites({ world, screen }: Frame): void {
  const standIns = textStandInsOf(world);
  standIns.clear();
  world.each([TextSprite, Filters], ({ cells, visible }, { chain }, entity) => {
    if (!visible) return;
    const steps = chain.map((filter) => stepOf(filter, ageOf(world, entity, filter)));
    standIns.set(entity, filterCells(cells, [...steps, ...takeGlimpses(world, entity)], cellSize(screen.mode)));
  });
}

function filterScreen({ world, screen, covered }: Frame): void {
  const spans = world.resource(Timing).spans.get('screen');
  // A covered scene's time stands still, so a flash would last as long as the pause.
  const steps = chainOf(world, 'screen')
    .filter((filter) => !(covered && Number.isFinite(spans?.get(filter)?.seconds)))
    .map((filter) => stepOf(filter, ageOf(world, 'screen', filter)));
  filterSurface(screen, covered ? steps : [...steps, ...takeGlimpses(world, 'screen')]);
}

export const filters: PluginOf<BaseContext, Frame> = {
  name: 'filters',
  enter: ({ world }) => world.onAdd(Filters, (_, entity) => world.add(entity, Sprite())),
  systems: [
    { run: expireFilters, phase: 'input', before: ['on'] },
    { run: ageGlimpses, phase: 'input', before: ['on'] },
  ],
  draw: [
    { run: filterTextSprites, phase: 'world', before: ['filterSprites'] },
    { run: filterSprites, phase: 'world', before: ['drawSprites'] },
    { run: filterScreen, phase: 'effects' },
  ],
};
