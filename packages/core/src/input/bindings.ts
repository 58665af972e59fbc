import { checkKeys } from '../errors/messages.ts';
import { warn } from '../errors/warnings.ts';
import { checkDuration, checkInterval } from '../time/time.ts';
import { type Chord, covers, parseChord } from './chord.ts';

/** An action's keys, with how holding one is to feel. */
export interface Binding {
  readonly keys: readonly string[];
  /** Where releases are real, the seconds before `repeated` starts and between its steps, in place of the system's. */
  readonly repeat?: { readonly delay: number; readonly every: number };
  /** Where they are not, makes sure that a hold is one press. A quick second tap then comes 0.1 s late. */
  readonly once?: boolean;
  /** Where they are not, how long a tap is `held`. A real hold then pauses until its auto-repeat starts. */
  readonly tapSeconds?: number;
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
    for (const [action, given] of Object.entries(bindings)) {
      const binding = toBinding(action, given);
      this.#bindings.set(action, binding);
      this.#chords.set(
        action,
        binding.keys.map((key) => toChord(key)),
      );
    }
    this.actions = [...this.#chords.keys()];
    this.#bound = [...this.actions, ...this.#handled].flatMap((action) => this.chordsOf(action));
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
  checkKeys(`option of the action "${action}"`, binding, ['keys', 'repeat', 'once', 'tapSeconds']);
  checkDuration(`"tapSeconds" of "${action}"`, binding.tapSeconds ?? 0);
  if (binding.repeat) {
    checkDuration(`"repeat.delay" of "${action}"`, binding.repeat.delay);
    checkInterval(`"repeat.every" of "${action}"`, binding.repeat.every);
  }
  return binding;
}
