import { checkStep } from '../errors/unfinished.ts';
import { UsageError } from '../errors/usage-error.ts';
import { SceneInput } from '../input/input.ts';
import type { SeededRandom } from '../math/random.ts';
import type { Member } from '../players/member.ts';
import { despawnAbandoned } from '../players/owned-by.ts';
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
export interface Services<C extends BaseContext, D> {
  readonly shared: SharedState;
  /** Longest seated first, and never empty. */
  readonly players: readonly Member[];
  readonly random: SeededRandom;
  readonly scenes: SceneRequests;
  readonly ticks: () => number;
  /** Runs each named piece of the scene's code. */
  readonly run: Guard;
  /** Runs `work` with a scene as the one that players' `input` and the like belong to. */
  readonly within: (stage: Stage<C, D>, work: () => void) => void;
  /** Adds what the layers above the core offer: first for a scene, then for each player, given theirs in the scene below. */
  readonly extend: (world: SceneWorld) => (context: BaseContext & { readonly scripts: Scripts<C> }, below?: C) => C;
}

/** What one player has in one scene. */
interface Seat<C> {
  readonly input: SceneInput;
  readonly dispatcher: Dispatcher;
  readonly context: C;
  readonly handlersOf: (action: string) => (() => void)[];
}

type Hook = 'enter' | 'resume' | 'exit' | 'join' | 'leave';

const USUAL_TICK_RATE = 60;
const HIGHEST_TICK_RATE = 1000;

/** A scene that is open. All that the scene owns hangs from here, so dropping it leaves nothing behind. */
export class Stage<C extends BaseContext, D> {
  readonly name: string;
  readonly tickRate: number;
  readonly world: SceneWorld;
  readonly #services: Services<C, D>;
  readonly #below: Stage<C, D> | undefined;
  readonly #plan: Plan<C, D>;
  readonly #schedule: Schedule<C>;
  readonly #extend: ReturnType<Services<C, D>['extend']>;
  readonly #timers = new SceneTimers();
  readonly #tweens = new SceneTweens();
  readonly #scripts: SceneScripts<C>;
  readonly #time = { delta: 0, elapsed: 0, tick: 0, scale: 1, paused: false };
  /** Also of players who are gone, as a timer may still hold one. */
  readonly #seats = new WeakMap<Member, Seat<C>>();
  /** The seats that take part in this tick. */
  #playing: readonly Seat<C>[] = [];

  constructor(name: string, scene: SceneOf<C, D>, services: Services<C, D>, below?: Stage<C, D>) {
    this.name = name;
    this.tickRate = scene.tickRate ?? USUAL_TICK_RATE;
    this.#services = services;
    this.#below = below;
    this.#plan = planScene(name, scene, [
      { name: 'ttycade:on', phase: 'input', run: () => this.#dispatch() },
      { name: 'ttycade:timers', run: ({ time }) => this.#timers.advance(time.delta) },
      { name: 'ttycade:tweens', run: ({ time }) => this.#tweens.advance(time.delta) },
      { name: 'ttycade:scripts', run: () => this.#scripts.advance() },
    ]);
    this.world = new SceneWorld(services.shared);
    this.#schedule = new Schedule(this.#plan.systems, this.world.eventLog, () => this.#playing[0].context);
    this.#scripts = new SceneScripts({ world: this.world, time: this.#time, tweens: this.#tweens }, () => this.context);
    this.#extend = services.extend(this.world);
  }

  /** What systems are given: the context of the player who has been seated longest. */
  get context(): C {
    return this.contextOf(this.#services.players[0]);
  }

  contextOf(player: Member): C {
    return this.#seatOf(player).context;
  }

  /** Another scene is opening, and takes the input. */
  stopListening(): void {
    for (const { input } of this.#playing) input.listening = false;
  }

  /** The keys that the scene binds to an action, if it does. */
  keysOf(action: string): readonly string[] | undefined {
    return this.#plan.actions.bindingOf(action)?.keys;
  }

  call(hook: Hook, player = this.#services.players[0]): void {
    this.#services.within(this, () => {
      // First, so that a `finally` block finds the scene as the script knew it.
      if (hook === 'exit') this.#runSystem('ttycade:scripts', () => this.#scripts.stopAll());
      const parts = hook === 'exit' || hook === 'leave' ? this.#plan.parts.toReversed() : this.#plan.parts;
      for (const part of parts) {
        this.#services.scenes.beginCall('once');
        if (part[hook]) this.#guard(hook, () => checkStep(part[hook]?.(this.contextOf(player))));
      }
    });
  }

  despawnAbandoned(): void {
    this.#services.within(this, () => this.#runSystem('ttycade:leave', () => despawnAbandoned(this.world)));
  }

  tick(): void {
    const time = this.#time;
    if (!(time.scale >= 0 && Number.isFinite(time.scale))) {
      throw new Error(`time.scale must be 0 or more, but in scene "${this.name}" it is ${time.scale}.`);
    }
    time.delta = time.paused ? 0 : time.scale / this.tickRate;
    time.elapsed += time.delta;
    time.tick++;
    this.#playing = this.#services.players.map((player) => this.#seatOf(player));
    for (const { dispatcher } of this.#playing) dispatcher.beginTick();
    this.#schedule.tick(time.paused, this.#runSystem);
    this.#runSystem('onChange', () => this.world.reportChanges());
    for (const { input } of this.#playing) input.endTick();
  }

  draw(context: D): void {
    this.#services.within(this, () => {
      for (const step of this.#plan.draw) {
        this.#guard(step.name, () => {
          if (isWanted(step, context)) checkStep(step.run(context));
        });
      }
    });
  }

  #seatOf(player: Member): Seat<C> {
    return this.#seats.get(player) ?? this.#createSeat(player);
  }

  #createSeat(player: Member): Seat<C> {
    const { players, random, scenes } = this.#services;
    const { devices, view } = player;
    const { actions, handled, parts } = this.#plan;
    const input: SceneInput = new SceneInput(devices, actions, view, (interceptor) =>
      dispatcher.intercept(interceptor),
    );
    const dispatcher = new Dispatcher(devices, input, scenes, handled);
    const { world, tickRate } = this;
    const [time, timers, tweens, scripts] = [this.#time, this.#timers, this.#tweens, this.#scripts];
    const context = this.#extend(
      { world, player, players, input, time, tickRate, view, scenes, timers, tweens, scripts, random },
      this.#below?.contextOf(player),
    );
    const handlersOf = (action: string): (() => void)[] =>
      parts.flatMap(({ on }) => (on?.[action] ? [() => checkStep(on[action](context))] : []));
    const seat = { input, dispatcher, context, handlersOf };
    this.#seats.set(player, seat);
    return seat;
  }

  /** One player's change of scene holds back no other's keys, which were meant for the scene that they saw. */
  #dispatch(): void {
    for (const { dispatcher, handlersOf } of this.#playing) dispatcher.dispatch(handlersOf);
  }

  readonly #runSystem: Guard = (name, work) => {
    for (const { input } of this.#playing) input.hasFoundPress = false;
    this.#services.scenes.beginCall('looping', this.#leaveByPress);
    this.#guard(name, work);
  };

  /** Done at the request, so that the rest of the tick does not act on keys that are meant for the next scene. */
  readonly #leaveByPress = (): void => {
    for (const { input, dispatcher } of this.#playing) if (input.hasFoundPress) dispatcher.postponeUnheard();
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
