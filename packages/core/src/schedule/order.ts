import { unknownName } from '../errors/messages.ts';
import { BUILT_IN, type Step } from './system.ts';

/** Systems that have been merged into another since they were released. */
const FORMER_NAMES = new Map([['ageGlimpses', 'expireFilters']]);

/** Sorts by phase, then as listed, moving a step only as far as `before` and `after` demand. */
export function order<C>(listed: readonly Step<C>[], phases: readonly string[]): Step<C>[] {
  const steps = withBuiltInsMoved(listed);
  const earlier = prerequisites(steps, phases);
  const ordered = new Set<Step<C>>();
  const visit = (step: Step<C>, path: readonly Step<C>[]): void => {
    if (ordered.has(step)) return;
    if (path.includes(step)) {
      const cycle = [...path.slice(path.indexOf(step)), step].map(({ name }) => `"${name}"`).join(' after ');
      throw new Error(`Systems wait for each other: ${cycle}. Remove one "before" or "after".`);
    }
    for (const other of steps) if (earlier.get(step)?.has(other)) visit(other, [...path, step]);
    ordered.add(step);
  };
  for (const phase of phases) for (const step of steps) if (step.phase === phase) visit(step, []);
  return [...ordered];
}

/** A game that lists one of the engine's systems itself gives it a new place, rather than a second run. */
function withBuiltInsMoved<C>(steps: readonly Step<C>[]): Step<C>[] {
  return steps.flatMap((step) => {
    const [first, ...later] = steps.filter(({ run }) => run === step.run);
    if (later.length === 0 || !first.name.startsWith(BUILT_IN)) return step;
    if (step === first) return [];
    return { ...step, name: first.name, alias: step.name, before: [...(first.before ?? []), ...(step.before ?? [])] };
  });
}

function prerequisites<C>(steps: readonly Step<C>[], phases: readonly string[]): Map<Step<C>, Set<Step<C>>> {
  const earlier = new Map(steps.map((step) => [step, new Set<Step<C>>()]));
  const fits = ([first, second]: Step<C>[]): boolean => phases.indexOf(first.phase) <= phases.indexOf(second.phase);
  for (const step of steps) {
    const others = steps.filter((other) => other !== step);
    for (const side of ['after', 'before'] as const) {
      const pair = (other: Step<C>): Step<C>[] => (side === 'after' ? [other, step] : [step, other]);
      for (const sought of step[side] ?? []) {
        const exact = others.filter(({ name, alias, run }) => [name, alias, run].includes(sought)).map(pair);
        // The engine's systems answer to their bare names too, but never stand in the way of a game's own.
        const fullName = typeof sought === 'string' && BUILT_IN + (FORMER_NAMES.get(sought) ?? sought);
        const ours = others.filter(({ name }) => name === fullName).map(pair);
        const pairs = exact.length > 0 ? [...exact, ...ours.filter(fits)] : ours;
        if (pairs.length === 0) throw new Error(`System "${step.name}": ${describeMissing(sought, others)}`);
        for (const [first, second] of pairs) {
          if (!fits([first, second])) throw new Error(describeMisfit(first, second, phases));
          earlier.get(second)?.add(first);
        }
      }
    }
  }
  return earlier;
}

function describeMissing<C>(sought: unknown, others: readonly Step<C>[]): string {
  const names = new Set(others.map(({ name }) => name.replace(BUILT_IN, '')));
  if (typeof sought !== 'function') return unknownName('system', sought, names);
  return `The function "${sought.name}" in its "before" or "after" is not another of this list. Add it to the scene.`;
}

function describeMisfit<C>(first: Step<C>, second: Step<C>, phases: readonly string[]): string {
  return (
    `System "${first.name}" (phase ${first.phase}) cannot run before "${second.name}" (phase ${second.phase}). ` +
    `Phases run in the order ${phases.join(', ')}: give both the same phase.`
  );
}
