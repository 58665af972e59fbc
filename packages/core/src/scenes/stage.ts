import { checkStep } from '../errors/unfinished.ts';
import { UsageError } from '../errors/usage-error.ts';
import type { Devices } from '../input/devices.ts';
import { SceneInput } from '../input/input.ts';
import type { SeededRandom } from '../math/random.ts';
import type { View } from '../math/view.ts';
import { type Guard, isWanted, Schedule } from '../schedule/schedule.ts';
import type { SystemOf } from '../schedule/system.ts';
import { SceneScripts } from '../time/scene-scripts.ts';
import type { Scripts } from '../time/scripts.ts';
import { SceneTimers } from '../time/timers.ts';
import { SceneTweens } from '../time/tweens.ts';
import { SceneWorld, type SharedState } from '../world/scene-world.ts';
import type { BaseContext } from './context.ts';
import { Dispatcher } from './dispatcher.ts';
import { type Behavior, type Plan, plan } from './plugin.ts';
import type { SceneRequests } from './scene-requests.ts';

export interface SceneOf<C, D> extends Behavior<C, D> {
  /** Ticks a second: 60 unless given. */
  readonly tickRate?: number;
}

/** What a running game lends to each of its scenes. */
export interface Services<C> {
  readonly shared: SharedState;
  readonly devices: Devices;
  readonly view: View;
  readonly random: SeededRandom;
  readonly scenes: SceneRequests;
  readonly ticks: () => number;
  /** Runs each named piece of the scene's code. */
  readonly run: Guard;
  /** Adds what the layers above the core offer to systems. */
  readonly extend: (context: BaseContext & { readonly scripts: Scripts<C> }, scene: string) => C;
}

const USUAL_TICK_RATE = 60;
const HIGHEST_TICK_RATE = 1000;

/** A scene that is open. All that the scene owns hangs from here, so dropping it leaves nothing behind. */
export class Stage<C extends BaseContext, D> {
  readonly name: string;
  readonly tickRate: number;
  readonly world: SceneWorld;
  readonly input: SceneInput;
  readonly context: C;
  readonly #services: Services<C>;
  readonly #plan: Plan<C, D>;
  readonly #schedule: Schedule<C>;
  readonly #dispatcher: Dispatcher;
  readonly #scripts: SceneScripts<C>;
  readonly #time = { delta: 0, elapsed: 0, tick: 0, scale: 1, paused: false };

  constructor(name: string, scene: SceneOf<C, D>, services: Services<C>) {
    const [timers, tweens] = [new SceneTimers(), new SceneTweens()];
    const { view, random, scenes } = services;
    this.name = name;
    this.tickRate = scene.tickRate ?? USUAL_TICK_RATE;
    this.#services = services;
    this.#plan = planScene(name, scene, [
      { name: 'ttycade:on', phase: 'input', run: () => this.#dispatcher.dispatch(this.#handlersOf) },
      { name: 'ttycade:timers', run: ({ time }) => timers.advance(time.delta) },
      { name: 'ttycade:tweens', run: ({ time }) => tweens.advance(time.delta) },
      { name: 'ttycade:scripts', run: () => this.#scripts.advance() },
    ]);
    this.world = new SceneWorld(services.shared);
    this.input = new SceneInput(services.devices, this.#plan.actions, view, (interceptor) =>
      this.#dispatcher.intercept(interceptor),
    );
    this.#dispatcher = new Dispatcher(services.devices, this.input, scenes, this.#plan.handled);
    this.#schedule = new Schedule(this.#plan.systems, this.world.eventLog);
    const { world, input, tickRate } = this;
    const scripts = new SceneScripts({ world, time: this.#time, tweens }, () => this.context);
    this.#scripts = scripts;
    this.context = services.extend(
      { world, input, time: this.#time, tickRate, view, scenes, timers, tweens, scripts, random },
      name,
    );
  }

  /** The keys that the scene binds to an action, if it does. */
  keysOf(action: string): readonly string[] | undefined {
    return this.#plan.actions.bindingOf(action)?.keys;
  }

  call(hook: 'enter' | 'resume' | 'exit'): void {
    // First, so that a `finally` block finds the scene as the script knew it.
    if (hook === 'exit') this.#runSystem('ttycade:scripts', () => this.#scripts.stopAll());
    const parts = hook === 'exit' ? this.#plan.parts.toReversed() : this.#plan.parts;
    for (const part of parts) {
      this.#services.scenes.beginCall('once');
      this.#guard(hook, () => checkStep(part[hook]?.(this.context)));
    }
  }

  tick(): void {
    const time = this.#time;
    if (!(time.scale >= 0 && Number.isFinite(time.scale))) {
      throw new Error(`time.scale must be 0 or more, but in scene "${this.name}" it is ${time.scale}.`);
    }
    time.delta = time.paused ? 0 : time.scale / this.tickRate;
    time.elapsed += time.delta;
    time.tick++;
    this.#dispatcher.beginTick();
    this.#schedule.tick(this.context, time.paused, this.#runSystem);
    this.#runSystem('onChange', () => this.world.reportChanges());
    this.input.endTick();
  }

  draw(context: D): void {
    for (const step of this.#plan.draw) {
      this.#guard(step.name, () => {
        if (isWanted(step, context)) checkStep(step.run(context));
      });
    }
  }

  readonly #handlersOf = (action: string): (() => void)[] =>
    this.#plan.parts.flatMap(({ on }) => (on?.[action] ? [() => checkStep(on[action](this.context))] : []));

  readonly #runSystem: Guard = (name, work) => {
    this.input.hasFoundPress = false;
    this.#services.scenes.beginCall('looping', this.#leaveByPress);
    this.#guard(name, work);
  };

  /** Done at the request, so that the rest of the tick does not act on keys that are meant for the next scene. */
  readonly #leaveByPress = (): void => {
    if (this.input.hasFoundPress) this.#dispatcher.postponeUnheard();
  };

  readonly #guard: Guard = (name, work) => {
    try {
      this.#services.run(name, work);
    } catch (cause) {
      if (cause instanceof UsageError) throw cause;
      const where = `"${name}" failed in scene "${this.name}" at tick ${this.#services.ticks()}`;
      throw new Error(`${where}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
    }
  };
}

function planScene<C, D>(name: string, scene: SceneOf<C, D>, builtIn: readonly SystemOf<C>[]): Plan<C, D> {
  try {
    const { tickRate = USUAL_TICK_RATE } = scene;
    if (!(tickRate > 0 && tickRate <= HIGHEST_TICK_RATE)) {
      throw new Error(`tickRate must be above 0 and at most ${HIGHEST_TICK_RATE}, but it is ${tickRate}.`);
    }
    return plan(scene, builtIn);
  } catch (error) {
    throw new Error(`Scene "${name}": ${(error as Error).message}`);
  }
}
