import { type Chord, covers, parseChord } from './chord.ts';

/**
 * The keys of each action. A key is a name such as `a`, `up`, `ctrl+s` or `mouse-left`.
 *
 * @example
 * { jump: ['space', 'up'], pause: ['escape'] }
 */
export type Bindings = Readonly<Record<string, readonly string[]>>;

/** A scene's bindings, checked. A key's name also serves as an action that is bound to just that key. */
export class ActionMap {
  readonly actions: readonly string[];
  readonly #chords = new Map<string, readonly Chord[]>();
  readonly #bound: readonly Chord[];

  constructor(bindings: Bindings, handled: readonly string[]) {
    for (const [action, keys] of Object.entries(bindings)) {
      if (!Array.isArray(keys)) throw new Error(`The keys of the action "${action}" must be a list: ['space'].`);
      this.#chords.set(
        action,
        keys.map((key) => parseChord(key)),
      );
    }
    this.actions = [...this.#chords.keys()];
    this.#bound = [...this.actions, ...handled].flatMap((action) => this.chordsOf(action));
  }

  chordsOf(action: string): readonly Chord[] {
    const chords = this.#chords.get(action) ?? [parseChord(action, this.actions)];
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
