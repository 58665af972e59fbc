import { type BaseContext, optional, type PluginOf, Position, type World } from '@ttycade/core';
import { type BaseDrawContext, cellSize, Sprite, standInsOf, TextSprite, textStandInsOf } from '@ttycade/render';
import { checkChain, type Filter } from '../chain/filter.ts';
import { runChain } from '../chain/run-chain.ts';
import { type Step, stepOf } from '../chain/step.ts';
import { filterCells } from '../characters.ts';
import { filterSurface } from '../screen/filter-surface.ts';
import { Filters } from './components.ts';
import { lasting } from './covered.ts';
import { imageChain, isAllText } from './framed-text.ts';
import { missedSteps } from './one-frame.ts';
import { flipsOf, Pipeline } from './pipeline.ts';
import { ageOf, chainOf, expireFilters, type FilterTarget, Timing } from './timing.ts';

/** By row. A pipeline checks all that it is given, so it does not matter that rows are reused. */
const pipelinesByWorld = new WeakMap<World, { readonly pipelines: (Pipeline | undefined)[]; most: number }>();

/** A pipeline keeps its images alive, so all are dropped once most of their sprites are gone. */
function pipelinesOf(world: World, sprites: number): (Pipeline | undefined)[] {
  const last = pipelinesByWorld.get(world);
  const kept = last && 2 * sprites >= last.most ? last : { pipelines: [], most: 0 };
  kept.most = Math.max(kept.most, sprites);
  pipelinesByWorld.set(world, kept);
  return kept.pipelines;
}

/**
 * The draw step that puts each `Sprite` through its `Filters`, just before sprites are drawn.
 *
 * @example
 * defineScene({ draw: { run: paintMinimap, phase: 'world', before: [filterSprites] } });
 */
export function filterSprites({ world, covered }: BaseDrawContext): void {
  const pass = Symbol();
  const standIns = standInsOf(world);
  const mayHaveMissed = !covered && world.resource(Timing).oneFrame.size > 0;
  world.columns([Position, Sprite, Filters], (rows, _, { image, flipX, flipY, visible }, { chain }, entities) => {
    const pipelines = pipelinesOf(world, rows.length);
    // Writing far past an array's end would turn it into a slow dictionary.
    for (const list of [pipelines, standIns])
      while (rows.length > 0 && list.length < entities.length) list.push(undefined);
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      if (!visible[row]) continue;
      pipelines[row] ??= new Pipeline();
      let filters: readonly Filter[] = chain[row];
      if (image[row].width === 0) filters = imageChain(world, entities[row], image[row], filters);
      if (covered) filters = lasting(world, entities[row], filters);
      const result = pipelines[row].run(
        world,
        entities[row],
        image[row],
        flipsOf(flipX[row], flipY[row]),
        filters,
        pass,
      );
      standIns[row] = mayHaveMissed ? runChain(result, missedSteps(world, entities[row])) : result;
    }
  });
}

function stepsOf(world: World, target: FilterTarget, chain: readonly Filter[], covered: boolean): Step[] {
  const shown = covered ? lasting(world, target, chain) : chain;
  return shown.map((filter) => stepOf(filter, ageOf(world, target, filter)));
}

/** The steps of a target's own chain, and then the one-frame filters that no frame has shown. */
function ownSteps(world: World, target: FilterTarget, covered: boolean): Step[] {
  const steps = stepsOf(world, target, chainOf(world, target), covered);
  return covered ? steps : [...steps, ...missedSteps(world, target)];
}

/** Like `filterSprites`, for each `TextSprite`. It runs just before that step. */
export function filterTextSprites({ world, screen, covered }: BaseDrawContext): void {
  const standIns = textStandInsOf(world);
  world.each([TextSprite, Filters, optional(Sprite)], ({ cells, visible }, { chain }, sprite, entity) => {
    if (!visible) return;
    const steps = ownSteps(world, entity, covered);
    const isLabel = sprite !== undefined && !isAllText(world, entity, sprite.image, chain);
    standIns.set(entity, filterCells(cells, steps, cellSize(screen.mode), isLabel));
  });
}

/**
 * The draw step that puts all that is drawn so far through the scene's screen filters, or through a chain of your own.
 *
 * @example
 * defineScene({ draw: [drawWorld, filterScreen, drawScore] });
 * defineScene({ draw: { run: (context) => filterScreen(context, [darken()]), phase: 'background' } });
 */
export function filterScreen({ world, player, screen, covered }: BaseDrawContext, chain?: readonly Filter[]): void {
  if (chain !== undefined) checkChain(chain);
  const steps = chain
    ? stepsOf(world, 'screen', chain, covered)
    : [...ownSteps(world, 'screen', covered), ...ownSteps(world, player, covered)];
  filterSurface(screen, steps);
}

export const filters: PluginOf<BaseContext, BaseDrawContext> = {
  name: 'filters',
  enter: ({ world }) => world.onAdd(Filters, (_, entity) => world.add(entity, Sprite())),
  systems: [{ name: 'ttycade:expireFilters', run: expireFilters, phase: 'input', before: ['ttycade:on'] }],
  draw: [
    { name: 'ttycade:filterTextSprites', run: filterTextSprites, phase: 'world', before: ['ttycade:filterSprites'] },
    { name: 'ttycade:filterSprites', run: filterSprites, phase: 'world', before: ['ttycade:drawSprites'] },
    { name: 'ttycade:filterScreen', run: filterScreen, phase: 'effects' },
  ],
};
