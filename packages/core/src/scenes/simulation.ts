import type { Value } from '../data/schema.ts';
import { printingOnce, type WarningListener, withWarnings } from '../errors/warnings.ts';
import { createRandom } from '../math/random.ts';
import type { Member } from '../players/member.ts';
import type { Guard } from '../schedule/schedule.ts';
import type { BaseContext } from './context.ts';
import { type SceneRequest, SceneRequests } from './scene-requests.ts';
import { type SceneOf, type Services, Stage } from './stage.ts';

export interface SimulationSetup<C extends BaseContext, D, P extends Member = Member> {
  readonly scenes: Readonly<Record<string, SceneOf<C, D>>>;
  readonly seed: number;
  readonly extend: Services<C, D>['extend'];
  /** Makes every warning an error. */
  readonly strict?: boolean;
  /** Is shown the open scenes just before they change. */
  readonly beforeChange?: (stages: readonly Stage<C, D>[]) => void;
  /** Is shown a player who leaves a game that goes on, while all that is theirs is still there. */
  readonly beforeLeave?: (player: P) => void;
  /** Is told once of each player, when the game has run its last code for them. */
  readonly afterLeave?: (player: P) => void;
}

const MOST_CHANGES_A_TICK = 100;

/** A running game: a stack of scenes that is a pure function of its seed, its starting data and each tick's input. */
export class Simulation<C extends BaseContext, D, P extends Member = Member> {
  /** The open scenes, bottom first. */
  readonly stages: Stage<C, D>[] = [];
  /** Longest seated first. The last to leave stay listed, as their leaving ends the game. */
  readonly players: P[] = [];
  ticks = 0;
  /** Is handed every system, hook and draw step to run, so that a tool with a clock can time them. */
  probe: Guard | undefined;
  readonly #scenes: SimulationSetup<C, D>['scenes'];
  readonly #requests: SceneRequests;
  readonly #beforeChange: SimulationSetup<C, D>['beforeChange'];
  readonly #beforeLeave: SimulationSetup<C, D, P>['beforeLeave'];
  readonly #afterLeave: SimulationSetup<C, D, P>['afterLeave'];
  readonly #services: Services<C, D>;
  readonly #warn: WarningListener;
  /** The scene whose hook or draw step is running, which need not be the top one. */
  #visited: Stage<C, D> | undefined;
  #hasLostPlayers = false;

  constructor({ scenes, seed, extend, strict, beforeChange, beforeLeave, afterLeave }: SimulationSetup<C, D, P>) {
    this.#scenes = scenes;
    this.#beforeChange = beforeChange;
    this.#warn = strict ? fail : printingOnce();
    this.#beforeLeave = beforeLeave;
    this.#afterLeave = afterLeave;
    this.#requests = new SceneRequests(Object.keys(scenes), () => this.stages.length);
    this.#services = {
      shared: { generations: [0], resources: new Map() },
      players: this.players,
      random: createRandom(seed),
      scenes: this.#requests,
      ticks: () => this.ticks,
      run: (name, work) => withWarnings(this.#warn, name, this.probe?.bind(this, name, work) ?? work),
      within: (stage, work) => this.#within(stage, work),
      extend,
    };
    // A slip in the last scene's bindings or order should show at the start, not after an hour of play.
    for (const name of Object.keys(scenes)) this.#withNewStage(name, () => {});
    checkOrder(Object.keys(scenes), (message) => this.#warn(message, 'scenes'));
  }

  /** The scene that runs. After the game has quit, the one that ran last. */
  get top(): Stage<C, D> {
    return this.stages[this.stages.length - 1];
  }

  /** Undefined until the game quits. */
  get exitStatus(): number | undefined {
    return this.#requests.exitStatus;
  }

  /** A player's context in the scene whose code is running. */
  contextOf(player: Member): C {
    return (this.#visited ?? this.top).contextOf(player);
  }

  start(first: P, scene: string, resources: readonly Value<'resource'>[] = []): void {
    this.players.push(first);
    this.#requests.switch(scene, ...resources);
    this.#changeScenes();
  }

  /** `receive` comes first in the tick. It fills the players' inboxes, and may call `join` and `leave`. */
  tick(receive: () => void): void {
    if (this.exitStatus !== undefined) return;
    this.ticks++;
    receive();
    for (const player of this.players) {
      player.devices.beginTick(player.inbox, 1 / this.top.tickRate);
      player.inbox = [];
    }
    withWarnings(this.#warn, this.top.name, () => this.top.tick());
    // A timer may have spawned something for a player who left meanwhile.
    if (this.#hasLostPlayers) this.top.despawnAbandoned();
    this.#changeScenes();
  }

  /** Covered scenes are joined too, since they may show through, and be read, from above. */
  join(player: P): void {
    this.players.push(player);
    this.#seeOff();
    for (const stage of this.stages) stage.call('join', player);
  }

  leave(player: P): void {
    player.leave();
    this.#seeOff();
  }

  /** Ends the game from outside, as `scenes.quit` does from inside. */
  quit(status: number): void {
    if (this.exitStatus !== undefined) return;
    this.#requests.quit(status);
    this.#changeScenes();
  }

  #changeScenes(): void {
    const { pending } = this.#requests;
    this.#seeOff();
    if (pending.length > 0 && this.stages.length > 0) this.#beforeChange?.(this.stages);
    for (let changes = 0; pending.length > 0 && this.exitStatus === undefined; changes++) {
      const [request] = pending.splice(0, 1);
      if (changes === MOST_CHANGES_A_TICK) {
        throw new Error(`Scenes keep changing without a tick, around "${this.top.name}". Check their enter hooks.`);
      }
      this.#apply(request);
      this.#seeOff();
    }
    if (!this.players.some(isStaying)) this.#requests.quit();
    if (this.exitStatus !== undefined) this.#end();
  }

  /** Takes out those who are leaving, unless no one would be left. */
  #seeOff(): void {
    while (this.players.some(isStaying)) {
      const player = this.players.find((other) => !isStaying(other));
      if (!player) return;
      this.#beforeLeave?.(player);
      for (const stage of this.stages.toReversed()) stage.call('leave', player);
      player.presence = 'gone';
      this.players.splice(this.players.indexOf(player), 1);
      this.#hasLostPlayers = true;
      // Lets go of their keys, for a script that still reads them.
      player.devices.beginTick([{ type: 'focus', focused: false }], 0);
      for (const stage of this.stages.toReversed()) stage.despawnAbandoned();
      this.#afterLeave?.(player);
    }
  }

  /** The stages and players stay, so that the last frame can still be drawn and a test can read the final state. */
  #end(): void {
    const stages = this.stages.toReversed();
    for (const player of this.players) for (const stage of stages) stage.call('leave', player);
    for (const stage of stages) stage.call('exit');
    for (const player of this.players) this.#afterLeave?.(player);
  }

  #apply({ kind, name, resources }: SceneRequest): void {
    if (kind === 'pop' && this.stages.length === 1) {
      this.#requests.quit();
      return;
    }
    if (kind === 'pop') this.stages.pop()?.call('exit');
    while (kind === 'switch' && this.stages.length > 0) this.stages.pop()?.call('exit');
    for (const stage of this.stages) stage.stopListening();
    if (kind !== 'pop') this.#withNewStage(name, (stage) => this.stages.push(stage));
    this.top.world.resources.set(resources);
    this.#requests.current = this.top.name;
    this.top.call(kind === 'pop' ? 'resume' : 'enter');
    if (kind !== 'pop') for (const player of this.players) this.top.call('join', player);
  }

  #withNewStage(name: string, use: (stage: Stage<C, D>) => void): void {
    withWarnings(this.#warn, name, () => use(new Stage(name, this.#scenes[name], this.#services, this.stages.at(-1))));
  }

  #within(stage: Stage<C, D>, work: () => void): void {
    const [visited, current] = [this.#visited, this.#requests.current];
    this.#visited = stage;
    this.#requests.current = stage.name;
    try {
      work();
    } finally {
      this.#visited = visited;
      this.#requests.current = current;
    }
  }
}

function fail(message: string): never {
  throw new Error(message);
}

const isStaying = ({ presence }: Member): boolean => presence === 'seated';

/** An object lists the keys that are whole numbers first, so which scene was written first cannot be known. */
function checkOrder(names: readonly string[], report: WarningListener): void {
  const isNumber = (name: string): boolean => /^(0|[1-9]\d*)$/.test(name);
  if (!names.some(isNumber) || names.every(isNumber)) return;
  report(
    `The game starts in the scene "${names[0]}" wherever that is listed, as JavaScript puts names that are whole ` +
      `numbers first. Give such scenes names like "level${names[0]}".`,
  );
}
