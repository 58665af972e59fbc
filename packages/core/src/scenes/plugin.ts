import { checkKeys } from '../errors/messages.ts';
import { ActionMap, type Bindings } from '../input/bindings.ts';
import { order } from '../schedule/order.ts';
import {
  DRAW_PHASES,
  type DrawStepOf,
  type Step,
  type SystemOf,
  TICK_PHASES,
  toDrawStep,
  toSystem,
} from '../schedule/system.ts';

/** What a scene does, and equally what a plugin adds to one. `C` is the context of a tick, `D` that of a frame. */
export interface Behavior<C, D> {
  /** Their parts come before this one's own. */
  readonly plugins?: readonly PluginOf<C, D>[];
  readonly bindings?: Bindings;
  /** Handlers by action or key, called once for each press, in order, before the systems. See also a binding's `autoRepeat`. */
  readonly on?: Readonly<Record<string, (context: C) => void>>;
  readonly enter?: (context: C) => void;
  /** Called when the scene above this one has popped. */
  readonly resume?: (context: C) => void;
  readonly exit?: (context: C) => void;
  /** Called for each player after `enter`, and for each who comes while the scene is open. */
  readonly join?: (context: C) => void;
  /** Called when a player leaves or the game ends, while what they own is still there. A change of scene does not call it. */
  readonly leave?: (context: C) => void;
  /** Run every tick, in the `update` phase and in this order unless they say otherwise. */
  readonly systems?: readonly SystemOf<C>[];
  /** Run every frame, in the `overlay` phase (over the sprites) unless they say otherwise. They must not change the game. */
  readonly draw?: DrawStepOf<D> | readonly DrawStepOf<D>[];
}

export interface PluginOf<C, D> extends Behavior<C, D> {
  readonly name: string;
}

export const BEHAVIOR_KEYS: readonly string[] = [
  'plugins',
  'bindings',
  'on',
  'enter',
  'resume',
  'exit',
  'join',
  'leave',
  'systems',
  'draw',
];

/** A scene with all its plugins, checked and put in order. */
export interface Plan<C, D> {
  readonly parts: readonly Behavior<C, D>[];
  readonly actions: ActionMap;
  readonly handled: readonly string[];
  readonly systems: readonly Step<C>[];
  readonly draw: readonly Step<D>[];
}

/** `builtIn` are systems that come before all others of their phase. */
export function plan<C, D>(scene: Behavior<C, D>, builtIn: readonly SystemOf<C>[]): Plan<C, D> {
  const parts = [...flatten(scene, new Set())];
  const handled = [...new Set(parts.flatMap(({ on }) => Object.keys(on ?? {})))];
  const systems = [...builtIn, ...parts.flatMap((part) => part.systems ?? [])];
  return {
    parts,
    handled,
    actions: new ActionMap(() => Object.assign({}, ...parts.map(({ bindings }) => bindings)), handled),
    systems: order(systems.map(toSystem), TICK_PHASES),
    draw: order(parts.flatMap((part) => part.draw ?? []).map(toDrawStep), DRAW_PHASES),
  };
}

/** A plugin that several others ask for is there once. */
function flatten<C, D>(part: Behavior<C, D>, found: Set<Behavior<C, D>>): Set<Behavior<C, D>> {
  for (const plugin of part.plugins ?? []) {
    if (typeof plugin?.name !== 'string' || typeof plugin === 'function') {
      throw new Error('A plugin must be an object with a name. If a function makes it, call that function.');
    }
    checkKeys(`option of the plugin "${plugin.name}"`, plugin, ['name', ...BEHAVIOR_KEYS]);
    if (!found.has(plugin)) flatten(plugin, found);
  }
  return found.add(part);
}
