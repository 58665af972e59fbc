import { Soundtrack } from '@ttycade/audio';
import { type StoredSave, UsageError } from '@ttycade/core';
import { defineGame, type Game, type Playable, Session, USUAL_TERMINAL } from '@ttycade/engine';
import { roomFor, withTerminal } from '@ttycade/terminal';
import type { Begin } from '../capture/capture.ts';
import { describeFlags, parseFlags } from '../flags/flags.ts';
import { GAME_FLAGS, type GameFlags } from '../flags/game-flags.ts';
import { withSaves } from '../saves/with-saves.ts';
import { openSpeaker } from '../sound/speaker.ts';
import { playHeadless, withSignals } from './headless.ts';
import { playOnTerminal } from './on-terminal.ts';
import { reportErrors } from './report-errors.ts';

/**
 * Plays a game in the process's terminal, and resolves when it has quit and the terminal is restored.
 * It reads the player's flags from `args`, prints any error, and sets the process's exit status.
 *
 * @example
 * await run(defineGame({ name: 'hello', scenes: { hello } }));
 */
export function run(game: Game, args: readonly string[] = process.argv.slice(2)): Promise<void> {
  return reportErrors(() => playGame(game, args));
}

/** Gives the game's exit status. A caller that has the terminal already passes its own way to lend it. */
export async function playGame(game: Game, args: readonly string[], lend = withTerminal): Promise<number> {
  const { name, description } = defineGame(game);
  const flags = parseFlags(GAME_FLAGS, args).values;
  if (flags.help) {
    console.log(`${description ? `${name}: ${description}` : name}\n\nFlags:\n${describeFlags(GAME_FLAGS)}`);
    return 0;
  }
  if (flags.player !== undefined && !flags.replay) {
    throw new UsageError('--player chooses whose screen a replay shows. Add --replay FILE.');
  }
  if (flags.record || flags.replay || flags.screenshot || flags.gif) {
    const { withCapture } = await import('../capture/capture.ts');
    return withCapture(game, flags, (own, begin) => play(game, own, begin, lend));
  }
  return play(game, flags, (start, _, soundtrack) => new Session(game, start, {}, { soundtrack }), lend);
}

async function play(game: Game, flags: GameFlags, begin: Begin, lend: typeof withTerminal): Promise<number> {
  const seed = flags.seed ?? Math.floor(Math.random() * 2 ** 32);
  // A replay brings the saves that it was recorded with, and leaves the real ones alone.
  const keepingSaves: typeof withSaves = flags.replay ? (_, open, use) => use(open([])) : withSaves;
  if (flags.headless) {
    const open = (saves: readonly StoredSave[]): Playable =>
      begin({ seed, releases: true, ...USUAL_TERMINAL, saves }, 'truecolor');
    return withSignals(() => keepingSaves(game.name, open, (playable) => playHeadless(playable, flags)));
  }
  const wishes = { mouse: game.mouse && !flags.replay, ascii: flags.mode === 'ascii', inline: game.inline };
  return lend(wishes, async (terminal, signal) => {
    const { capabilities } = terminal;
    const { columns, rows } = roomFor(game, terminal);
    const soundtrack = new Soundtrack();
    if (!flags.mute) soundtrack.connect(openSpeaker(signal));
    const open = (saves: readonly StoredSave[]): Playable =>
      begin({ seed, releases: capabilities.releases, columns, rows, saves }, capabilities.color, soundtrack);
    return keepingSaves(game.name, open, (playable) => playOnTerminal(playable, terminal, flags, signal));
  });
}
