import { quote } from '../errors/messages.ts';
import { checkFinished } from '../errors/unfinished.ts';
import { UsageError } from '../errors/usage-error.ts';
import { warn } from '../errors/warnings.ts';
import { type Entity, NO_ENTITY } from '../world/entities.ts';
import type { World } from '../world/world.ts';
import { type Script, type Scripts, type Steps, TweenRequest, type Wait } from './scripts.ts';
import type { Stoppable } from './stoppable.ts';
import { checkDuration, checkRepeats, TIME_TOLERANCE, type Time } from './time.ts';
import type { SceneTweens } from './tweens.ts';

/** What scripts need of their scene. */
interface Surroundings {
  readonly world: World;
  readonly time: Time;
  readonly tweens: SceneTweens;
}

const HOW_TO_WRITE = 'Write scripts.run(function* name() { … }), or scripts.run(() => helper(argument)).';

export class SceneScripts<C> implements Scripts<C> {
  readonly #scripts = new Set<RunningScript>();
  readonly #scene: Surroundings;
  readonly #context: () => C;

  constructor(scene: Surroundings, context: () => C) {
    this.#scene = scene;
    this.#context = context;
  }

  run(script: (context: C, owner: Entity) => Steps<unknown>, owner?: Entity): Script {
    if (typeof script !== 'function') throw new Error(`scripts.run() takes a function. ${HOW_TO_WRITE}`);
    if (owner !== undefined && typeof owner !== 'number') {
      throw new Error(`The owner of a script must be an entity, but it is of type ${typeof owner}.`);
    }
    const name = `Script ${quote(script.name || 'anonymous')}`;
    const steps = script(this.#context(), owner ?? NO_ENTITY);
    if (!isGenerator(steps)) throw new Error(`${name} must be a generator function, and not async. ${HOW_TO_WRITE}`);
    const running = new RunningScript(name, steps, owner, this.#scene);
    this.#scripts.add(running);
    running.start();
    return running;
  }

  advance(): void {
    for (const script of this.#scripts) {
      script.advance();
      if (!script.done) continue;
      script.stop();
      this.#scripts.delete(script);
    }
  }

  stopAll(): void {
    // A copy, as a `finally` block may start its script again.
    for (const script of [...this.#scripts]) script.stop();
  }
}

class RunningScript implements Script {
  readonly #name: string;
  readonly #steps: Steps<unknown>;
  readonly #owner: Entity | undefined;
  readonly #scene: Surroundings;
  #isStopped = false;
  #isExecuting = false;
  /** A time on the scene's clock, or a condition. */
  #until: number | (() => unknown) = 0;
  #waitingSince = 0;
  #tween: Stoppable | undefined;

  constructor(name: string, steps: Steps<unknown>, owner: Entity | undefined, scene: Surroundings) {
    this.#name = name;
    this.#steps = steps;
    this.#owner = owner;
    this.#scene = scene;
  }

  get done(): boolean {
    return this.#isStopped || (this.#owner !== undefined && !this.#scene.world.isAlive(this.#owner));
  }

  // Bound, like the `stop` of a timer, so that it can be handed on as a callback.
  readonly stop = (): void => {
    this.#isStopped = true;
    // A generator cannot be closed from inside, so one that stops itself is closed at its next `yield`.
    if (!this.#isExecuting) this.#execute(() => {});
  };

  start(): void {
    if (!this.done) this.#execute(() => this.#step(this.#scene.time.elapsed));
  }

  advance(): void {
    // No wait ends in the tick that began it, or one press of a key would answer two questions.
    if (!this.done && this.#waitingSince !== this.#scene.time.tick) this.#execute(this.#resume);
  }

  readonly #resume = (): void => {
    const { elapsed } = this.#scene.time;
    const condition = this.#until;
    if (typeof condition === 'function') {
      const isMet = condition();
      checkFinished('The function that a script yields', isMet);
      if (isMet && !this.done) this.#step(elapsed);
      return;
    }
    // Each wait counts from when the last was due, so that a rhythm does not drift by the rounding to ticks.
    for (let count = 1; !this.done && typeof this.#until === 'number'; count++) {
      if (this.#until > elapsed + TIME_TOLERANCE) return;
      checkRepeats('Its wait', count);
      this.#step(this.#until);
    }
  };

  #step(now: number): void {
    const result = this.#steps.next();
    if (result.done) this.#isStopped = true;
    else if (!this.done) this.#until = this.#endOf(result.value, now);
    this.#waitingSince = this.#scene.time.tick;
  }

  #endOf(wait: Wait, now: number): number | (() => unknown) {
    if (wait === undefined || wait === 0) return () => true;
    if (typeof wait === 'number') return now + checkDuration('Its wait', wait);
    if (typeof wait === 'function') return wait;
    if (wait === this) throw new Error('It waits for itself, so it would never go on. Yield another script.');
    if (wait instanceof RunningScript) return () => wait.done;
    if (wait instanceof TweenRequest) {
      const tween = this.#scene.tweens.start(wait.target, wait.values, wait.options);
      this.#tween = tween;
      return () => tween.isOver();
    }
    if (isGenerator(wait)) throw new Error('It yields a generator. Write yield* in place of yield.');
    throw new Error(
      `It yields ${wait === null ? 'null' : `a value of type ${typeof wait}`}. ` +
        'Yield seconds, a function such as () => door.isOpen, a script, or nothing.',
    );
  }

  /** Runs some of the game's code, names the script in any error, and closes the script if it is then over. */
  #execute(work: () => void): void {
    this.#isExecuting = true;
    try {
      work();
      if (this.done) this.#close();
    } catch (cause) {
      this.#isStopped = true;
      if (cause instanceof UsageError) throw cause;
      const { message, stack } = cause instanceof Error ? cause : new Error(String(cause));
      // Reports look only one cause deep for the game's own line, and the scene wraps this error once more.
      throw Object.assign(new Error(`${this.#name}: ${message}`, { cause }), { stack });
    } finally {
      this.#isExecuting = false;
    }
  }

  #close(): void {
    this.#tween?.stop();
    if (this.#steps.return(undefined).done) return;
    warn(`${this.#name} was stopped, so its finally block cannot wait. Start another script there.`);
    while (!this.#steps.return(undefined).done);
  }
}

function isGenerator(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Generator]';
}
