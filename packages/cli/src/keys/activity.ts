import { type InputEvent, type MouseEvent, quote } from '@ttycade/core';

const MOST_ENTRIES = 200;
const MODIFIERS = ['ctrl', 'alt', 'shift', 'meta'] as const;
/** These come in floods, so a run of them shares a line. */
const FLOODS: readonly Kind[] = ['repeat', 'move', 'drag', 'wheel'];

export type Kind = Exclude<InputEvent['type'], 'mouse'> | MouseEvent['action'];

/** An event in words. */
interface Wording {
  readonly kind: Kind;
  readonly subject: string;
  readonly detail: string;
}

export interface Entry extends Wording {
  readonly count: number;
  /** Seconds since the event before. */
  readonly gap: number | undefined;
}

/** What the player is doing and has done. */
export class Activity {
  /** Keys and mouse buttons, in the order they went down. */
  readonly held = new Set<string>();
  /** Oldest first. */
  readonly entries: Entry[] = [];
  pointer: MouseEvent | undefined;
  #lastTime: number | undefined;

  note(event: InputEvent, time: number): void {
    const wording = word(event);
    const { kind, subject } = wording;
    if (event.type === 'mouse') this.pointer = event;
    const control = 'key' in event ? event.key : subject;
    if (kind === 'press') this.held.add(control);
    if (kind === 'release') this.held.delete(control);

    const last = this.entries.at(-1);
    const continues = last?.kind === kind && last.subject === subject && FLOODS.includes(kind);
    if (continues) this.entries.pop();
    const gap = this.#lastTime === undefined ? undefined : time - this.#lastTime;
    this.#lastTime = time;
    this.entries.push({ ...wording, gap, count: continues ? last.count + 1 : 1 });
    if (this.entries.length > MOST_ENTRIES) this.entries.shift();
  }
}

function word(event: InputEvent): Wording {
  switch (event.type) {
    case 'mouse':
      return { kind: event.action, subject: event.button ?? 'mouse', detail: `at ${event.column}, ${event.row}` };
    case 'paste':
      return { kind: 'paste', subject: `length ${[...event.text].length}`, detail: quote(event.text) };
    case 'focus':
      return { kind: 'focus', subject: event.focused ? 'gained' : 'lost', detail: '' };
    default: {
      const modifiers = MODIFIERS.filter((modifier) => event[modifier] && modifier !== event.key);
      const detail = event.text === undefined ? '' : `types ${quote(event.text)}`;
      return { kind: event.type, subject: [...modifiers, event.key].join('+'), detail };
    }
  }
}
