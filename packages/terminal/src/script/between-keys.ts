import { now } from '../clock.ts';
import { ttyHandle } from '../output/tty-handle.ts';
import { readBlocked } from '../read-blocked.ts';

/** Printing that starts later than this is no answer to the key. */
const ANSWER_SECONDS = 0.5;
const [CTRL_C, CTRL_Z] = [3, 26];

let keyAt = Number.NEGATIVE_INFINITY;

/** To be called when `readKey` gives a key. */
export function noteKey(): void {
  keyAt = now();
}

/**
 * Runs `work`, which prints. Just after a key it does so in raw mode, or the terminal would echo the keys that come
 * meanwhile, and let Backspace erase them. The program's own code, and what it starts, never meet raw mode.
 */
export function keepingKeys(work: () => void): void {
  if (now() - keyAt > ANSWER_SECONDS || process.stdin.isRaw || !process.stdin.readable || !ttyHandle(process.stdin)) {
    work();
    return;
  }
  const { stdin } = process;
  // A terminal that has gone reports an error.
  const ignore = (): void => {};
  stdin.on('error', ignore).setRawMode(true);
  try {
    work();
  } finally {
    const typed = readBlocked(stdin);
    stdin.setRawMode(false).off('error', ignore);
    if (typed?.length) passOn(typed);
  }
}

/** There may be no next `readKey`, so the two keys that are signals cannot wait for one. */
function passOn(typed: Buffer): void {
  const { stdin } = process;
  const keys = typed.filter((byte) => byte !== CTRL_C && byte !== CTRL_Z);
  if (keys.length > 0) stdin.push(keys);
  // A push makes Node read on, which would keep the program from ending. This event is what stops it.
  if (stdin.isPaused()) stdin.emit('pause');
  if (typed.includes(CTRL_C)) process.kill(0, 'SIGINT');
  else if (typed.includes(CTRL_Z)) process.kill(0, 'SIGTSTP');
}
