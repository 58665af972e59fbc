import type { Surface } from '@ttycade/render';
import type { Look } from './fit.ts';

/** What the viewer shows. */
export interface Subject {
  /** Takes a key that the viewer has no use for. */
  obey(key: string, shift: boolean): void;
  /** Takes the repeats of a held key. */
  hold?(key: string, shift: boolean): void;
  /** Moves on to the present. The picture is drawn again only when the result differs from the last. */
  advance(): string;
  /** Draws in the top `rows`, and gives its part of the status line. A `title` takes the place of the file's name. */
  draw(
    screen: Surface,
    rows: number,
    look: Look,
  ): { title?: string; details: string[]; keys: [key: string, label: string][] };
}

export function cycle<Choice>(choices: readonly Choice[], present: Choice, back = false): Choice {
  return choices[(choices.indexOf(present) + (back ? choices.length - 1 : 1)) % choices.length];
}
