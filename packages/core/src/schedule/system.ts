import { checkKeys, unknownName } from '../errors/messages.ts';
import { checkInterval } from '../time/time.ts';

export const TICK_PHASES = ['input', 'update', 'physics', 'late'] as const;
export const DRAW_PHASES = ['background', 'world', 'overlay', 'effects'] as const;

export type TickPhase = (typeof TICK_PHASES)[number];
export type DrawPhase = (typeof DRAW_PHASES)[number];

/** A function with its place in the order of a tick or a frame. */
export interface Placed<C, Phase extends string> {
  readonly run: (context: C) => void;
  /** What errors, `before` and `after` call it. Defaults to the function's name. */
  readonly name?: string;
  readonly phase?: Phase;
  /** Others that must run later: their functions, or their names. */
  readonly before?: readonly (string | ((context: C) => void))[];
  /** Others that must run earlier. */
  readonly after?: readonly (string | ((context: C) => void))[];
  /** It runs only when this is true. */
  readonly when?: (context: C) => boolean;
}

export interface Timed<C> extends Placed<C, TickPhase> {
  /** Seconds between runs, or a function that gives them. */
  readonly every?: number | ((context: C) => number);
}

export type SystemOf<C> = ((context: C) => void) | Timed<C>;
export type DrawStepOf<D> = ((context: D) => void) | Placed<D, DrawPhase>;

/** A system or draw step with its name and phase filled in. */
export interface Step<C> extends Omit<Timed<C>, 'phase'> {
  readonly name: string;
  /** What the game called one of the engine's steps when it moved it. */
  readonly alias?: string;
  readonly phase: string;
}

/** How the name of each of the engine's own systems starts. They are written out, as a minifier renames functions. */
export const BUILT_IN = 'ttycade:';

const PLACING = ['run', 'name', 'phase', 'before', 'after', 'when'];

export function toSystem<C>(system: SystemOf<C>): Step<C> {
  const step = toStep<C>(system, [...PLACING, 'every'], TICK_PHASES, 'update');
  if (typeof step.every === 'number') checkInterval(`"every" of the system "${step.name}"`, step.every);
  return step;
}

export function toDrawStep<D>(step: DrawStepOf<D>): Step<D> {
  return toStep(step, PLACING, DRAW_PHASES, 'overlay');
}

function toStep<C>(
  given: ((context: C) => void) | Placed<C, string>,
  keys: readonly string[],
  phases: readonly string[],
  usualPhase: string,
): Step<C> {
  const options = typeof given === 'function' ? { run: given } : given;
  if (typeof options?.run !== 'function') {
    throw new Error(`A system must be a function, or an object with a "run" function, but got ${typeof given}.`);
  }
  checkKeys('system option', options, keys);
  const { name = options.run.name || 'anonymous', phase = usualPhase, before = [], after = [] } = options;
  if (!phases.includes(phase)) throw new Error(`System "${name}": ${unknownName('phase', phase, phases)}`);
  if (!Array.isArray(before) || !Array.isArray(after)) {
    throw new Error(`System "${name}": "before" and "after" take a list of functions or names, such as [steer].`);
  }
  return { ...options, name, phase };
}
