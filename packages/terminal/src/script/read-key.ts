import { checkKeys, type KeyEvent, type MouseEvent, UsageError } from '@ttycade/core';
import { lease } from '../process/lease.ts';
import { noteKey } from './between-keys.ts';
import { type Press, PressWaiter } from './press-waiter.ts';

/** Presses that were decoded along with an earlier one. */
const early: Press[] = [];
/** Calls that overlap share one wait, so a call that lost a `Promise.race` swallows no key of the next. */
let waiting: Promise<Press> | undefined;

/**
 * Waits for the next key, or with `mouse` for a key or a click, and leaves the terminal as it was.
 * Keys typed ahead are kept for the next call. Ctrl+C ends the program.
 * @example const { key } = await readKey();
 */
export function readKey(options?: { mouse?: false }): Promise<KeyEvent>;
export function readKey(options: { mouse?: boolean }): Promise<KeyEvent | MouseEvent>;
export async function readKey(options: { mouse?: boolean } = {}): Promise<Press> {
  checkKeys('readKey option', options, ['mouse']);
  const { stdin, stdout, stderr } = process;
  if (lease.isHeld) throw new UsageError("readKey() cannot be used while a game runs. Use the scene's input or on.");
  if (!stdin.isTTY) {
    throw new UsageError(
      'readKey() needs a terminal, but input is not one. Run this with no pipe or redirection, or call readKey() only if process.stdin.isTTY.',
    );
  }
  const mouseOutput = options.mouse ? [stdout, stderr].find(({ isTTY }) => isTTY) : undefined;
  if (options.mouse && !mouseOutput) {
    throw new UsageError('readKey() needs a terminal as output too, to ask for clicks. Leave out the redirection.');
  }
  for (;;) {
    const press = early.shift() ?? (await wait(mouseOutput));
    noteKey();
    if (press.type !== 'mouse' || options.mouse) return press;
  }
}

function wait(mouseOutput: NodeJS.WriteStream | undefined): Promise<Press> {
  waiting ??= new Promise<Press>((resolve, reject) => {
    const waiter = new PressWaiter(mouseOutput, (presses) => {
      waiting = undefined;
      early.push(...presses.slice(1));
      if (presses.length > 0) resolve(presses[0]);
      else reject(new UsageError('The terminal was closed while readKey() waited.'));
    });
    // Left open, as after a lost race, it would end raw mode under the game at the first key.
    lease.evict = () => {
      waiting = undefined;
      waiter.release();
    };
    waiter.start();
  });
  return waiting;
}
