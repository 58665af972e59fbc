import { checkKeys } from '../errors/messages.ts';
import { warn } from '../errors/warnings.ts';
import { checkDuration, checkInterval } from '../time/time.ts';
import { type Chord, covers, parseChord } from './chord.ts';

const OPTIONS = ['keys', 'repeat', 'once', 'tapSeconds', 'latch', 'outlives', 'autoRepeat'];

/** An action's keys, with how holding one is to feel. */
export interface Binding {
  readonly keys: readonly string[];
  /** Where the terminal reports releases: the seconds before `repeated` starts and between its steps. */
  readonly repeat?: { readonly delay: number; readonly every: number };
  /** Where the terminal reports no releases: makes a hold one press. A quick second tap then comes 0.1 s late. */
  readonly once?: boolean;
  /** Where the terminal reports no releases: how long a tap is `held`. A real hold then pauses until it repeats. */
  readonly tapSeconds?: number;
  /**
   * Where the terminal reports no releases: a press keeps the action `held` until it is stopped.
   * Names are actions or keys.
   *
   * @example
   * { thrust: { keys: ['up'], latch: { until: ['down'] } } }
   */
  readonly latch?: {
    /** These stop it, and do their own work too. With the action's own name, it is a toggle. */
    readonly until?: readonly string[];
    /** This stops it and does not latch by that press: one tap to stand still, another to go back. */
    readonly opposite?: string;
  };
  /**
   * Where the terminal reports no releases: the action stays `held` while these actions or keys are in use.
   * Any other key ends it.
   *
   * @example
   * { up: { keys: ['up'], outlives: ['left', 'right', 'fire'] } }
   */
  readonly outlives?: readonly string[];
  /** Calls the action's `on` handlers for each auto-repeat too: for walking in a turn-based game. */
  readonly autoRepeat?: boolean;
}

/**
 * The keys of each action. A key is a name such as `a`, `up`, `ctrl+s` or `mouse-left`.
 *
 * @example
 * { jump: ['space', 'up'], drop: { keys: ['down'], once: true } }
 */
export type Bindings = Readonly<Record<string, readonly string[] | Binding>>;

/** A scene's bindings, checked. A key's name also serves as an action that is bound to just that key. */
export class ActionMap {
  actions: readonly string[] = [];
  /** The bindings that have `latch` or `outlives`. */
  readonly lasting = new Map<string, Binding>();
  /** The actions whose handlers get auto-repeats. */
  repeating: readonly string[] = [];
  readonly #chords = new Map<string, readonly Chord[]>();
  readonly #bindings = new Map<string, Binding>();
  readonly #read: () => Bindings;
  readonly #handled: readonly string[];
  #bound: readonly Chord[] = [];
  #known = '';

  constructor(read: () => Bindings, handled: readonly string[]) {
    this.#read = read;
    this.#handled = handled;
    this.refresh();
  }

  /** Takes in bindings that were changed in place, as by a screen of options. */
  refresh(): void {
    const bindings = this.#read();
    const text = JSON.stringify(bindings);
    if (text === this.#known) return;
    this.#known = text;
    this.#bindings.clear();
    this.#chords.clear();
    this.lasting.clear();
    for (const [action, given] of Object.entries(bindings)) {
      const binding = toBinding(action, given);
      this.#bindings.set(action, binding);
      if (binding.latch || binding.outlives) this.lasting.set(action, binding);
      this.#chords.set(
        action,
        binding.keys.map((key) => toChord(key)),
      );
    }
    this.actions = [...this.#chords.keys()];
    this.#bound = [...this.actions, ...this.#handled].flatMap((action) => this.chordsOf(action));
    this.repeating = this.#handled.filter((action) => this.bindingOf(action)?.autoRepeat);
    for (const [action, binding] of this.lasting) this.#checkNames(action, binding);
  }

  #checkNames(action: string, { latch, outlives = [] }: Binding): void {
    try {
      for (const name of [latch?.until ?? [], latch?.opposite ?? [], outlives].flat()) this.chordsOf(name);
    } catch (error) {
      throw new Error(`In "${latch ? 'latch' : 'outlives'}" of "${action}": ${(error as Error).message}`);
    }
  }

  bindingOf(action: string): Binding | undefined {
    return this.#bindings.get(action);
  }

  chordsOf(action: string): readonly Chord[] {
    const chords = this.#chords.get(action) ?? [toChord(action, this.actions)];
    this.#chords.set(action, chords);
    return chords;
  }

  /** Spare modifiers are ignored, so that Shift does not stop `w`, unless a binding asks for them: `ctrl+s` hides `s`. */
  triggers(stroke: Chord, chords: readonly Chord[]): boolean {
    return chords.some(
      (chord) =>
        covers(stroke, chord) &&
        !this.#bound.some((other) => covers(stroke, other) && covers(other, chord) && !covers(chord, other)),
    );
  }
}

function toChord(text: string, otherNames?: readonly string[]): Chord {
  const chord = parseChord(text, otherNames);
  const { key, shift } = chord;
  // Which character it is depends on the keyboard's layout, so it cannot be worked out here.
  if (shift && [...key].length === 1 && key === key.toUpperCase()) {
    warn(`Terminals do not send "${text}", but the character that it types. Name that alone: ">" for "shift+.".`);
  }
  return chord;
}

function toBinding(action: string, given: Bindings[string]): Binding {
  const binding = (Array.isArray(given) ? { keys: given } : given) as Binding;
  if (!Array.isArray(binding?.keys)) throw new Error(`The keys of the action "${action}" must be a list: ['space'].`);
  checkKeys(`option of the action "${action}"`, binding, OPTIONS);
  checkDuration(`"tapSeconds" of "${action}"`, binding.tapSeconds ?? 0);
  if (binding.repeat) {
    checkDuration(`"repeat.delay" of "${action}"`, binding.repeat.delay);
    checkInterval(`"repeat.every" of "${action}"`, binding.repeat.every);
  }
  if (binding.outlives !== undefined && !Array.isArray(binding.outlives)) {
    throw new Error(`"outlives" of "${action}" must be a list of actions or keys: ['fire'].`);
  }
  if (binding.latch) checkLatch(action, binding.latch, binding);
  return binding;
}

function checkLatch(action: string, latch: NonNullable<Binding['latch']>, binding: Binding): void {
  if (typeof latch === 'object' && !Array.isArray(latch)) {
    checkKeys(`option in "latch" of "${action}"`, latch, ['until', 'opposite']);
  }
  const { until = [], opposite = '' } = latch;
  if (!Array.isArray(until) || typeof opposite !== 'string' || (until.length === 0 && !opposite)) {
    throw new Error(`"latch" of "${action}" must say what stops it: { until: ['brake'] } or { opposite: 'left' }.`);
  }
  const other = (['outlives', 'tapSeconds'] as const).find((option) => binding[option] !== undefined);
  if (other) throw new Error(`"latch" and "${other}" both say when "${action}" ends. Keep one of them.`);
}
