import { type Clock, type Game, Loop, type Playable, Viewer } from '@ttycade/engine';
import { type DisplayOptions, now, type Terminal, TerminalDisplay } from '@ttycade/terminal';
import type { GameFlags } from '../flags/game-flags.ts';

const CLOCK: Clock = {
  now,
  after(seconds, call) {
    const timer = setTimeout(call, Math.ceil(seconds * 1000));
    return () => clearTimeout(timer);
  },
};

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
  const display = new TerminalDisplay(terminal, displayOptions(playable.game, flags));
  await new Loop(playable, CLOCK, [new Viewer(playable.game, display, flags.fps)]).play(signal, flags.ticks);
  return playable.exitStatus ?? 0;
}
