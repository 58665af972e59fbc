export type { Capabilities } from './capabilities/capabilities.ts';
export { now } from './clock.ts';
export { canShow, type DisplayOptions, screenFor, TerminalDisplay } from './display.ts';
export { HeldKeys } from './keys/held-keys.ts';
export { harmless, type Logs } from './process/logs.ts';
export { isStuck, watchProcess } from './process/watchdog.ts';
export { withTerminal } from './process/with-terminal.ts';
export { openTerminal } from './stream-terminal.ts';
export type { Terminal } from './terminal.ts';
