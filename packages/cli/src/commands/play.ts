import { GAME_FLAGS, parseFlags, playGame } from '@ttycade/engine';
import { demoNames, loadDemo } from '../demos.ts';
import { type About, showHelp, table } from '../help.ts';

const USUAL_DEMO = 'snake';

export async function run(args: readonly string[], about: About): Promise<number> {
  const [name, ...flags] = args;
  if (name !== undefined && !name.startsWith('-')) return playGame(await loadDemo(name), flags);
  if (!parseFlags(GAME_FLAGS, args).values.help) return playGame(await loadDemo(USUAL_DEMO), args);
  const demos = demoNames().map(async (demo) => [demo, (await loadDemo(demo)).description ?? ''] as const);
  return showHelp(about, GAME_FLAGS, { Demos: table(await Promise.all(demos)) });
}
