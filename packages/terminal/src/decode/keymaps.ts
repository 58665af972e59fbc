// An exported script has the tables themselves in place of this module, since terminal-kit cannot be bundled.
import { createRequire } from 'node:module';

export const FAMILIES: readonly string[] = ['xterm', 'rxvt', 'linux'];

/** terminal-kit's table of keys for a family of terminals. */
export function keymapOf(family: string): Readonly<Record<string, unknown>> {
  return createRequire(import.meta.url)(`terminal-kit/lib/termconfig/${family}.js`).keymap;
}
