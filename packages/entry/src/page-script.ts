// What stands for `print`, `readKey` and `cursor` in an exported page, which has no terminal.
import { type Printable, type PrintOptions, renderFor } from '@ttycade/encoder';

/** Writes to the browser's console, plainly. */
export function print(thing: Printable, options: PrintOptions = {}): void {
  console.log(renderFor({ color: 'none' }, thing, { ...options, color: 'none' }));
}

export function readKey(): Promise<never> {
  return Promise.reject(new Error("readKey() needs a terminal, and a page has none. Use a scene's input or on."));
}

/** A console has no cursor, as a pipe has none. */
export const cursor: Readonly<Record<string, () => void>> = {
  up() {},
  down() {},
  toColumn() {},
  clearLine() {},
  clearBelow() {},
};
