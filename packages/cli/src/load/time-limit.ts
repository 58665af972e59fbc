import { url as debuggerUrl } from 'node:inspector';
import { createContext, Script } from 'node:vm';
import { Failure } from './failure.ts';

const MOST_SECONDS = 3;
const CALL = new Script('work()');
const context = createContext({ work: undefined });

/** Runs a game's code and breaks an endless loop in it, which would leave even Ctrl+C unread. */
export function withinTimeLimit(work: () => void, culprit: () => string): void {
  context.work = work;
  try {
    // A breakpoint may last any time.
    CALL.runInContext(context, { timeout: debuggerUrl() ? undefined : MOST_SECONDS * 1000, displayErrors: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new Failure(`${culprit()} was stopped after ${MOST_SECONDS} seconds. Look for a loop that never ends.`, []);
  } finally {
    context.work = undefined;
  }
}
