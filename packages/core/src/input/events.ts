/** A key going down, auto-repeating or coming up. Modifiers that are not held are left out. */
export interface KeyEvent {
  readonly type: 'press' | 'repeat' | 'release';
  /** Lower case, whatever the layout or Caps Lock: `a`, `?`, `up`, `enter`, `f5`. */
  readonly key: string;
  /** What the key types, if anything: `A`, `é`. */
  readonly text?: string;
  readonly shift?: boolean;
  readonly ctrl?: boolean;
  readonly alt?: boolean;
  readonly meta?: boolean;
}

/** Something the mouse did, at a cell counted from 0. */
export interface MouseEvent {
  readonly type: 'mouse';
  readonly action: 'press' | 'release' | 'move' | 'drag' | 'wheel';
  /** Absent for a move. */
  readonly button?:
    | 'mouse-left'
    | 'mouse-middle'
    | 'mouse-right'
    | 'wheel-up'
    | 'wheel-down'
    | 'wheel-left'
    | 'wheel-right';
  readonly column: number;
  readonly row: number;
}

/** Text pasted in one piece. It fires no binding. */
export interface PasteEvent {
  readonly type: 'paste';
  readonly text: string;
}

/** The terminal's window gained or lost the keyboard. */
export interface FocusEvent {
  readonly type: 'focus';
  readonly focused: boolean;
}

/** All that a player can do. Events are plain data, so that they can be logged and replayed. */
export type InputEvent = KeyEvent | MouseEvent | PasteEvent | FocusEvent;

/** The key or button that an event is about. */
export function keyOf(event: InputEvent): string | undefined {
  if (event.type === 'mouse') return event.button;
  return 'key' in event ? event.key : undefined;
}

/** Whether a key or button goes down, or the wheel turns. */
export function isPress(event: InputEvent): boolean {
  return event.type === 'press' || (event.type === 'mouse' && (event.action === 'press' || event.action === 'wheel'));
}

export function isRelease(event: InputEvent): boolean {
  return event.type === 'release' || (event.type === 'mouse' && event.action === 'release');
}
