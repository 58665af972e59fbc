export type { Capabilities } from './capabilities/capabilities.ts';
export { now } from './clock.ts';
export { HeldKeys } from './keys/held-keys.ts';
export { harmless, type Logs } from './process/logs.ts';
export { withTerminal } from './process/with-terminal.ts';
export { Terminal } from './terminal.ts';
