import { type BaseContext, type PluginOf, Position, type World } from '@ttycade/core';
import { cellSize, type DrawContext, Sprite, standInsOf, TextSprite, textStandInsOf } from '@ttycade/render';
import { checkChain, type Filter } from '../chain/filter.ts';
import { runChain } from '../chain/run-chain.ts';
import { type Step, stepOf } from '../chain/step.ts';
import { filterCells } from '../characters.ts';
import { filterSurface } from '../screen/filter-surface.ts';
import { Filters } from './components.ts';
import { missedSteps } from './one-frame.ts';
import { flipsOf, Pipeline } from './pipeline.ts';
import { ageOf, chainOf, expireFilters, Timing } from './timing.ts';

/** By row. A pipeline checks all that it is given, so it does not matter that rows are reused. */
const pipelinesByWorld = new WeakMap<World, (Pipeline | undefined)[]>();

/**
 * The draw step that puts each `Sprite` through its `Filters`, just before sprites are drawn.
 *
 * @example
 * defineScene({ draw: { run: paintMinimap, phase: 'world', before: [filterSprites] } });
 */
export function filterSprites({ world }: DrawContext): void {
  const pipelines = pipelinesByWorld.get(world) ?? [];
  pipelinesByWorld.set(world, pipelines);
  const standIns = standInsOf(world);
  const mayHaveMissed = world.resource(Timing).oneFrame.size > 0;
  world.columns([Position, Sprite, Filters], (rows, _, { image, flipX, flipY, visible }, { chain }, entities) => {
    // Writing far past an array's end would turn it into a slow dictionary.
    for (const list of [pipelines, standIns])
      while (rows.length > 0 && list.length < entities.length) list.push(undefined);
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      if (!visible[row]) continue;
      pipelines[row] ??= new Pipeline();
      const result = pipelines[row].run(world, entities[row], image[row], flipsOf(flipX[row], flipY[row]), chain[row]);
      standIns[row] = mayHaveMissed ? runChain(result, missedSteps(world, entities[row])) : result;
    }
  });
}

/** Like `filterSprites`, for each `TextSprite`. It runs just before that step. */
export function filterTextSprites({ world, screen }: DrawContext): void {
  const standIns = textStandInsOf(world);
  world.each([TextSprite, Filters], ({ cells, visible }, { chain }, entity) => {
    if (!visible) return;
    const steps = chain.map((filter) => stepOf(filter, ageOf(world, entity, filter)));
    standIns.set(entity, filterCells(cells, [...steps, ...missedSteps(world, entity)], cellSize(screen.mode)));
  });
}

/**
 * The draw step that puts all that is drawn so far through the scene's screen filters, or through a chain of your own.
 *
 * @example
 * defineScene({ draw: [drawWorld, filterScreen, drawScore] });
 * defineScene({ draw: { run: (context) => filterScreen(context, [darken()]), phase: 'background' } });
 */
export function filterScreen({ world, screen, covered }: DrawContext, chain?: readonly Filter[]): void {
  const toStep = (filter: Filter): Step => stepOf(filter, ageOf(world, 'screen', filter));
  if (chain !== undefined) checkChain(chain);
  const spans = world.resource(Timing).spans.get('screen');
  // A covered scene's time stands still, so a flash would last as long as the pause.
  const shown =
    chain ?? chainOf(world, 'screen').filter((filter) => !(covered && Number.isFinite(spans?.get(filter)?.seconds)));
  filterSurface(screen, [...shown.map(toStep), ...(chain || covered ? [] : missedSteps(world, 'screen'))]);
}

export const filters: PluginOf<BaseContext, DrawContext> = {
  name: 'filters',
  enter: ({ world }) => world.onAdd(Filters, (_, entity) => world.add(entity, Sprite())),
  systems: [{ name: 'ttycade:expireFilters', run: expireFilters, phase: 'input', before: ['ttycade:on'] }],
  draw: [
    { name: 'ttycade:filterTextSprites', run: filterTextSprites, phase: 'world', before: ['ttycade:filterSprites'] },
    { name: 'ttycade:filterSprites', run: filterSprites, phase: 'world', before: ['ttycade:drawSprites'] },
    { name: 'ttycade:filterScreen', run: filterScreen, phase: 'effects' },
  ],
};
