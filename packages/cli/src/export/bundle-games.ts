import { resolve } from 'node:path';
import type { Game } from '@ttycade/engine';
import { compile } from './compile.ts';
import { checkGame, joinGame, needsOf } from './game-code.ts';
import { type Contents, glue, MAIN } from './glue.ts';
import { leaveOut } from './leave-out.ts';
import { licencesOf } from './licences.ts';
import { type RecordedLoad, recordLoads } from './record.ts';
import { sourceOf } from './sources.ts';
import type { Target } from './target.ts';
import { writePack } from './write-pack.ts';

export interface GameBundle {
  /** One module with the games, their assets, the engine, the host and the licences. */
  readonly code: string;
  readonly games: readonly Game[];
  /** Of the sounds that need a decoder. */
  readonly formats: Contents['formats'];
}

/** Bundles games, given by name or path, for a target. */
export async function bundleGames(names: readonly string[], target: Target): Promise<GameBundle> {
  const entries = [...new Set(names.map(sourceOf))];
  const files = (await Promise.all(entries.map((entry) => checkGame(entry, target)))).flat();
  const games: Game[] = [];
  const loads: RecordedLoad[] = [];
  for (const entry of entries) {
    const recorded = await recordLoads(entry);
    games.push(recorded.game);
    loads.push(...recorded.loads);
  }
  const { pack, places } = writePack(loads, files);
  const joined = await Promise.all(
    entries.map(async (entry, index) => {
      const code = await joinGame(entry, target, places);
      return { name: games[index].name, code, ...(await needsOf(code, target)) };
    }),
  );
  const formats = new Set(loads.flatMap(({ format }) => format ?? []));
  const contents = { games: joined, pack, formats };
  const { code, metafile } = await compile({
    ...target.options,
    banner: undefined,
    // The games have had these, and each would add a call to every module of the engine.
    define: undefined,
    entryPoints: [MAIN],
    minify: true,
    charset: 'utf8',
    plugins: [...(target.options.plugins ?? []), glue(contents, target), leaveOut(contents, target)],
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  const used = inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([input]) => resolve(input));
  // A second pass finds more to shorten, now that the modules are one.
  const shorter = await compile({
    ...target.options,
    stdin: { contents: code },
    external: undefined,
    define: undefined,
    plugins: [],
    bundle: false,
    minify: true,
    charset: 'utf8',
  });
  return { code: shorter.code + licencesOf([...files, ...used]), games, formats };
}
