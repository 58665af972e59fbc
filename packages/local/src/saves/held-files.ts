import { nap } from '@ttycade/terminal';

/** What Windows says while a virus scanner, an indexer or a backup has a file open. */
const HELD = ['EBUSY', 'EPERM', 'EACCES'];
const RETRY_MS = 50;
const MOST_RETRIES = 40;

function isHeld(error: unknown): boolean {
  return HELD.includes((error as NodeJS.ErrnoException).code ?? '');
}

/** Gives a function that runs work again while its file is held. All its calls share two seconds of waiting. */
export function patience(): (work: () => void) => void {
  let retries = 0;
  return (work) => {
    for (;;) {
      try {
        return work();
      } catch (error) {
        if (!isHeld(error) || retries++ >= MOST_RETRIES) throw error;
        nap(RETRY_MS);
      }
    }
  };
}

/** For work that has another turn soon, so that nothing is lost yet. */
export function unlessHeld(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!isHeld(error)) throw error;
  }
}
