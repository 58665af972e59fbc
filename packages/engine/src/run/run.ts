import { constants } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { openSpeaker, Soundtrack } from '@ttycade/audio';
import type { StoredSave } from '@ttycade/core';
import { withTerminal } from '@ttycade/terminal';
import type { Begin } from '../capture/capture.ts';
import { defineGame, type Game } from '../game/game.ts';
import { USUAL_TERMINAL } from '../game/size.ts';
import { withSaves } from '../saves/with-saves.ts';
import type { Playable } from '../session/playable.ts';
import { Session } from '../session/session.ts';
import { describeFlags, parseFlags } from './flags.ts';
import { FrameLoop } from './frame-loop.ts';
import { GAME_FLAGS, type GameFlags, USUAL_HEADLESS_TICKS } from './game-flags.ts';
import { reportErrors } from './report-errors.ts';

/** Between stretches, a headless game lets signal handlers run. */
const TICKS_AT_A_STRETCH = 32;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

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

/** Gives the game's exit status. */
export async function playGame(game: Game, args: readonly string[]): Promise<number> {
  const { name, description } = defineGame(game);
  const flags = parseFlags(GAME_FLAGS, args).values;
  if (flags.help) {
    console.log(`${description ? `${name}: ${description}` : name}\n\nFlags:\n${describeFlags(GAME_FLAGS)}`);
    return 0;
  }
  if (flags.record || flags.replay || flags.screenshot || flags.gif) {
    const { withCapture } = await import('../capture/capture.ts');
    return withCapture(game, flags, (own, begin) => play(game, own, begin));
  }
  return play(game, flags, (start, _, soundtrack) => new Session(game, start, {}, soundtrack));
}

async function play(game: Game, flags: GameFlags, begin: Begin): Promise<number> {
  const seed = flags.seed ?? Math.floor(Math.random() * 2 ** 32);
  // A replay brings the saves that it was recorded with, and leaves the real ones alone.
  const keepingSaves: typeof withSaves = flags.replay ? (_, open, use) => use(open([])) : withSaves;
  if (flags.headless) {
    const open = (saves: readonly StoredSave[]): Playable =>
      begin({ seed, releases: true, ...USUAL_TERMINAL, saves }, 'truecolor');
    return keepingSaves(game.name, open, (playable) => playHeadless(playable, flags));
  }
  return withTerminal({ mouse: game.mouse && !flags.replay }, async (terminal, signal) => {
    const { columns, rows, capabilities } = terminal;
    const soundtrack = new Soundtrack();
    if (!flags.mute) soundtrack.connect(openSpeaker(signal));
    const open = (saves: readonly StoredSave[]): Playable =>
      begin({ seed, releases: capabilities.releases, columns, rows, saves }, capabilities.color, soundtrack);
    return keepingSaves(game.name, open, async (playable) => {
      await new FrameLoop(playable, terminal, flags).play(signal);
      return playable.exitStatus ?? 0;
    });
  });
}

async function playHeadless(playable: Playable, flags: GameFlags): Promise<number> {
  const { ticks = USUAL_HEADLESS_TICKS } = flags;
  const isExport = flags.gif || flags.screenshot;
  const progress = isExport ? new (await import('../capture/progress.ts')).Progress(ticks) : undefined;
  // Through `process.exit`, so that saves and files are finished.
  const exitAs = (signal: keyof typeof constants.signals): void => process.exit(128 + constants.signals[signal]);
  for (const signal of SIGNALS) process.on(signal, exitAs);
  try {
    while (playable.ticks < ticks && playable.exitStatus === undefined) {
      playable.tick([]);
      if (playable.ticks % TICKS_AT_A_STRETCH !== 0) continue;
      progress?.report(playable.ticks);
      await setImmediate();
    }
  } finally {
    progress?.clear();
    for (const signal of SIGNALS) process.off(signal, exitAs);
  }
  console.log(playable.draw().lines().join('\n'));
  playable.quit(0);
  return playable.exitStatus ?? 0;
}
