import { listen } from '../listen.ts';
import type { StreamTerminal } from '../stream-terminal.ts';

/** Time for a signal that came with the wake-up, as from `kill %1`, to be handled before the screen is taken again. */
const WAKE_MS = 10;

/** Makes Ctrl+Z and `fg` work. Returns a function that undoes this. Windows has no job control, so there it does nothing. */
export function controlJobs(terminal: StreamTerminal): () => void {
  if (process.platform === 'win32') return () => {};
  let waking: NodeJS.Timeout | undefined;
  let stopListening = startListening();

  function startListening(): () => void {
    return listen([
      [terminal, 'suspend', suspend],
      [process, 'SIGTSTP', suspend],
      // SIGSTOP cannot be caught, and the shell will have reset the modes meanwhile.
      [process, 'SIGCONT', resume],
    ]);
  }

  function suspend(): void {
    stopListening();
    terminal.leave();
    // The whole group must stop, or the shell would go on waiting for npm or tsx. This returns on `fg`.
    process.kill(0, 'SIGTSTP');
    waking = setTimeout(() => {
      resume();
      stopListening = startListening();
    }, WAKE_MS);
    // The game's timers are overdue and run first, so its clock must be reset now as well.
    terminal.emit('resume');
  }

  function resume(): void {
    terminal.enter();
    // A stopped job is not told when the window changes size.
    process.kill(process.pid, 'SIGWINCH');
    terminal.emit('resume');
  }

  return () => {
    clearTimeout(waking);
    stopListening();
  };
}
