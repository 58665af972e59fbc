import { unknownName } from '../errors/messages.ts';
import type { Step } from './system.ts';

/** Sorts by phase, then as listed, moving a step only as far as `before` and `after` demand. */
export function order<C>(steps: readonly Step<C>[], phases: readonly string[]): Step<C>[] {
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

function prerequisites<C>(steps: readonly Step<C>[], phases: readonly string[]): Map<Step<C>, Set<Step<C>>> {
  const earlier = new Map(steps.map((step) => [step, new Set<Step<C>>()]));
  const named = (name: string, asker: Step<C>): Step<C>[] => {
    const found = steps.filter((step) => step.name === name);
    if (found.length > 0) return found;
    const known = new Set(steps.filter((step) => step !== asker).map((step) => step.name));
    throw new Error(`System "${asker.name}": ${unknownName('system', name, known)}`);
  };
  const link = (first: Step<C>, second: Step<C>): void => {
    if (phases.indexOf(first.phase) > phases.indexOf(second.phase)) {
      throw new Error(
        `System "${first.name}" (phase ${first.phase}) cannot run before "${second.name}" (phase ${second.phase}). ` +
          `Phases run in the order ${phases.join(', ')}: give both the same phase.`,
      );
    }
    earlier.get(second)?.add(first);
  };
  for (const step of steps) {
    for (const name of step.after ?? []) for (const other of named(name, step)) link(other, step);
    for (const name of step.before ?? []) for (const other of named(name, step)) link(step, other);
  }
  return earlier;
}
