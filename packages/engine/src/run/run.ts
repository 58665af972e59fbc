import { withTerminal } from '@ttycade/terminal';
import { defineGame, type Game } from '../game/game.ts';
import { USUAL_TERMINAL } from '../game/size.ts';
import { Session } from '../session/session.ts';
import { describeFlags, parseFlags } from './flags.ts';
import { FrameLoop } from './frame-loop.ts';
import { GAME_FLAGS, type GameFlags, USUAL_HEADLESS_TICKS } from './game-flags.ts';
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

/** Gives the game's exit status. */
export async function playGame(game: Game, args: readonly string[]): Promise<number> {
  const { name, description } = defineGame(game);
  const flags = parseFlags(GAME_FLAGS, args).values;
  if (flags.help) {
    console.log(`${description ? `${name}: ${description}` : name}\n\nFlags:\n${describeFlags(GAME_FLAGS)}`);
    return 0;
  }
  const seed = flags.seed ?? Math.floor(Math.random() * 2 ** 32);
  const session = flags.headless ? playHeadless(game, seed, flags) : await playInTerminal(game, seed, flags);
  return session.exitStatus ?? 0;
}

function playHeadless(game: Game, seed: number, { ticks = USUAL_HEADLESS_TICKS }: GameFlags): Session {
  const session = new Session(game, { seed, releases: true, ...USUAL_TERMINAL });
  while (session.ticks < ticks && session.exitStatus === undefined) session.tick([]);
  console.log(session.draw().lines().join('\n'));
  session.quit(0);
  return session;
}

function playInTerminal(game: Game, seed: number, flags: GameFlags): Promise<Session> {
  return withTerminal({ mouse: game.mouse }, async (terminal, signal) => {
    const { columns, rows, capabilities } = terminal;
    const session = new Session(game, { seed, releases: capabilities.releases, columns, rows });
    await new FrameLoop(session, terminal, flags).play(signal);
    return session;
  });
}
