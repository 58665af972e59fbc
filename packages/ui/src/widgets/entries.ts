import { checkKeys, type KeyEvent, parseChord } from '@ttycade/core';
import { measureText, type Text } from '@ttycade/graphics';
import { checkHandler, wordsOf } from './widget.ts';

export type Choices = Readonly<Record<string, () => void>>;

/** One line of a menu that is made from a list. */
export interface MenuEntry {
  readonly label: Text;
  /** A key that chooses it at once, such as `'a'` or `'ctrl+s'`. It is shown before the label. */
  readonly key?: string;
  /** It is dimmed, passed over, and cannot be chosen. */
  readonly disabled?: boolean;
  /** Only an entry that is disabled may do without. */
  readonly choose?: () => void;
}

export type Entries = readonly MenuEntry[];

const isList = (choices: Choices | Entries): choices is Entries => Array.isArray(choices);

export function entriesOf(choices: Choices | Entries): Entries {
  return isList(choices) ? choices : Object.entries(choices).map(([label, choose]) => ({ label, choose }));
}

export const nameOf = ({ label }: MenuEntry): string => `The choice "${wordsOf(label)}"`;

export function checkChoices(choices: Choices | Entries): void {
  if (typeof choices !== 'object' || choices === null) {
    throw new Error('Choices are an object of labels and what each does, such as { Resume: () => scenes.pop() }.');
  }
  for (const entry of entriesOf(choices)) {
    if (entry?.label === undefined) {
      throw new Error("Each entry in a list of choices is an object, such as { label: 'Resume', choose() {} }.");
    }
    checkKeys('menu entry field', entry, ['label', 'key', 'disabled', 'choose']);
    if (typeof entry.label === 'object') measureText(entry.label);
    if (entry.key !== undefined) parseChord(entry.key);
    if (!entry.disabled) checkHandler(nameOf(entry), entry.choose);
  }
}

/** Modifiers must match, so that `a`, `shift+a` and `ctrl+a` can be three entries. A symbol may take Shift to type. */
export function isHotkey({ key: name }: MenuEntry, event: KeyEvent): boolean {
  if (name === undefined) return false;
  const chord = parseChord(name);
  const isAlike = (modifier: 'ctrl' | 'alt' | 'meta' | 'shift'): boolean => !chord[modifier] === !event[modifier];
  if (!(isAlike('ctrl') && isAlike('alt') && isAlike('meta'))) return false;
  return event.text === name || (event.key === chord.key && isAlike('shift'));
}
