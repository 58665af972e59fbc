import type { Value } from '../data/schema.ts';
import { printingOnce, type WarningListener, withWarnings } from '../errors/warnings.ts';
import { Devices } from '../input/devices.ts';
import type { InputEvent } from '../input/events.ts';
import { createRandom } from '../math/random.ts';
import type { View } from '../math/view.ts';
import type { Guard } from '../schedule/schedule.ts';
import type { BaseContext } from './context.ts';
import { type SceneRequest, SceneRequests } from './scene-requests.ts';
import { type SceneOf, type Services, Stage } from './stage.ts';

export interface SimulationSetup<C extends BaseContext, D> {
  readonly scenes: Readonly<Record<string, SceneOf<C, D>>>;
  readonly seed: number;
  readonly view: View;
  readonly extend: Services<C>['extend'];
  /** Whether the game asks for the mouse. */
  readonly mouse: boolean;
  /** Makes every warning an error. */
  readonly strict?: boolean;
  /** Is shown the open scenes just before they change. */
  readonly beforeChange?: (stages: readonly Stage<C, D>[]) => void;
}

const MOST_CHANGES_A_TICK = 100;

/** A running game: a stack of scenes that is a pure function of its seed, its starting data and each tick's input. */
export class Simulation<C extends BaseContext, D> {
  /** The open scenes, bottom first. */
  readonly stages: Stage<C, D>[] = [];
  readonly devices = new Devices();
  ticks = 0;
  /** Is handed every system, hook and draw step to run, so that a tool with a clock can time them. */
  probe: Guard | undefined;
  readonly #scenes: SimulationSetup<C, D>['scenes'];
  readonly #requests: SceneRequests;
  readonly #beforeChange: SimulationSetup<C, D>['beforeChange'];
  readonly #services: Services<C>;
  readonly #warningsOf: (name: string) => WarningListener;

  constructor({ scenes, seed, view, extend, mouse, strict, beforeChange }: SimulationSetup<C, D>) {
    const print = printingOnce();
    const warningsOf = (name: string) => (message: string) => {
      if (strict) throw new Error(message);
      print(message, `"${name}"`);
    };
    this.#scenes = scenes;
    this.#beforeChange = beforeChange;
    this.#warningsOf = warningsOf;
    this.devices.hasMouse = mouse;
    this.#requests = new SceneRequests(Object.keys(scenes), () => this.stages.length);
    this.#services = {
      shared: { generations: [0], resources: new Map() },
      devices: this.devices,
      view,
      random: createRandom(seed),
      scenes: this.#requests,
      ticks: () => this.ticks,
      run: (name, work) => withWarnings(warningsOf(name), this.probe ? () => this.probe?.(name, work) : work),
      extend,
    };
    // A slip in the last scene's bindings or order should show at the start, not after an hour of play.
    for (const name of Object.keys(scenes)) this.#withNewStage(name, () => {});
    checkOrder(Object.keys(scenes), warningsOf('scenes'));
  }

  /** The scene that runs. After the game has quit, the one that ran last. */
  get top(): Stage<C, D> {
    return this.stages[this.stages.length - 1];
  }

  /** Undefined until the game quits. */
  get exitStatus(): number | undefined {
    return this.#requests.exitStatus;
  }

  start(scene: string, resources: readonly Value<'resource'>[] = []): void {
    this.#requests.switch(scene, ...resources);
    this.#changeScenes();
  }

  tick(events: readonly InputEvent[]): void {
    if (this.exitStatus !== undefined) return;
    this.ticks++;
    this.devices.beginTick(events, 1 / this.top.tickRate);
    withWarnings(this.#warningsOf(this.top.name), () => this.top.tick());
    this.#changeScenes();
  }

  /** Ends the game from outside, as `scenes.quit` does from inside. */
  quit(status: number): void {
    if (this.exitStatus !== undefined) return;
    this.#requests.quit(status);
    this.#changeScenes();
  }

  #changeScenes(): void {
    const { pending } = this.#requests;
    if (pending.length > 0 && this.stages.length > 0) this.#beforeChange?.(this.stages);
    for (let changes = 0; pending.length > 0 && this.exitStatus === undefined; changes++) {
      const [request] = pending.splice(0, 1);
      if (changes === MOST_CHANGES_A_TICK) {
        throw new Error(`Scenes keep changing without a tick, around "${this.top.name}". Check their enter hooks.`);
      }
      this.#apply(request);
    }
    // The stages stay, so that the last frame can still be drawn and a test can read the final state.
    if (this.exitStatus !== undefined) for (const stage of this.stages.toReversed()) this.#call(stage, 'exit');
  }

  #apply({ kind, name, resources }: SceneRequest): void {
    if (kind === 'pop' && this.stages.length === 1) {
      this.#requests.quit();
      return;
    }
    if (kind === 'pop') this.#call(this.stages.pop(), 'exit');
    while (kind === 'switch' && this.stages.length > 0) this.#call(this.stages.pop(), 'exit');
    for (const { input } of this.stages) input.listening = false;
    if (kind !== 'pop') this.#withNewStage(name, (stage) => this.stages.push(stage));
    this.top.world.resources.set(resources);
    this.#call(this.top, kind === 'pop' ? 'resume' : 'enter');
  }

  #withNewStage(name: string, use: (stage: Stage<C, D>) => void): void {
    withWarnings(this.#warningsOf(name), () => use(new Stage(name, this.#scenes[name], this.#services)));
  }

  #call(stage: Stage<C, D> | undefined, hook: 'enter' | 'resume' | 'exit'): void {
    if (!stage) return;
    this.#requests.current = stage.name;
    stage.call(hook);
  }
}

/** An object lists the keys that are whole numbers first, so which scene was written first cannot be known. */
function checkOrder(names: readonly string[], report: WarningListener): void {
  const isNumber = (name: string): boolean => /^(0|[1-9]\d*)$/.test(name);
  if (!names.some(isNumber) || names.every(isNumber)) return;
  report(
    `The game starts in the scene "${names[0]}" wherever that is listed, as JavaScript puts names that are whole ` +
      `numbers first. Give such scenes names like "level${names[0]}".`,
  );
}
