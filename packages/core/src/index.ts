export { checkKeys, quote, unknownName } from './errors/messages.ts';
export { UsageError } from './errors/usage-error.ts';
export type { FocusEvent, InputEvent, KeyEvent, MouseEvent, PasteEvent } from './input/events.ts';
export { KEY_NAMES } from './input/key-names.ts';
