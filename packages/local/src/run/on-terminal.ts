import { type Clock, type Game, Loop, type Playable, Viewer } from '@ttycade/engine';
import { after, type DisplayOptions, InlineDisplay, now, type Terminal, TerminalDisplay } from '@ttycade/terminal';
import type { GameFlags } from '../flags/game-flags.ts';

const CLOCK: Clock = { now, after };

export function displayOptions(game: Game, flags: GameFlags): DisplayOptions {
  const { mode = game.mode, color } = flags;
  // A game that draws in ASCII by choice keeps its text.
  return {
    mode,
    keepsMode: flags.mode !== undefined,
    color,
    shifts: !flags['no-shifts'],
    ascii: flags.mode === 'ascii',
    brailleBlank: game.brailleBlank,
  };
}

/** Plays in real time until the game quits or `signal` is aborted, and gives the exit status. */
export async function playOnTerminal(
  playable: Playable,
  terminal: Terminal,
  flags: GameFlags,
  signal: AbortSignal,
): Promise<number> {
  const { game } = playable;
  const { inline } = terminal;
  const options = displayOptions(game, flags);
  const display = inline ? new InlineDisplay(game, terminal, inline, options) : new TerminalDisplay(terminal, options);
  const viewer = new Viewer(game, display, flags.fps);
  await new Loop(playable, CLOCK, [viewer]).play(signal, flags.ticks);
  if (inline && !signal.aborted) showEnd(playable, viewer);
  return playable.exitStatus ?? 0;
}

/** The loop draws no frame after the tick that quits, but here that is the frame that stays. */
function showEnd(playable: Playable, viewer: Viewer): void {
  try {
    viewer.show(() => playable.draw());
  } catch {
    // A scene that has ended may have removed what its draw steps need. The last frame shown will do.
  }
}
