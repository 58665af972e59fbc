import { basename, resolve } from 'node:path';
import { UsageError } from '@ttycade/core';
import type { Game } from '@ttycade/engine';
import { loadGameFile, runProgramFile } from '../games.ts';
import { compile } from './compile.ts';
import { checkGame, joinGame, needsOf, usesOfProgram } from './game-code.ts';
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
  /** Empty for a program with no game. */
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
    const uses = await usesOfProgram(entry, target);
    if (uses && (entries.length > 1 || target.options.platform !== 'node')) {
      throw new UsageError(`${basename(entry)} gives no game, so it can be exported only alone, to an .mjs file.`);
    }
    const recorded = await (uses ? openProgram(entry, uses) : openGame(entry));
    if (recorded.result) games.push(recorded.result);
    loads.push(...recorded.loads);
  }
  const { pack, places } = writePack(loads, files);
  const joined = await Promise.all(
    entries.map(async (entry, index) => {
      const code = await joinGame(entry, target, places);
      return { name: games[index]?.name ?? basename(entry), code, ...(await needsOf(code, target)) };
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

type Opened = Promise<{ result?: Game; loads: readonly RecordedLoad[] }>;

function openGame(file: string): Opened {
  const early = `${file} ended before it gave a game, so nothing was exported. It must reach run(game) with no input.`;
  return recordLoads(() => loadGameFile(file), early);
}

/** A program does its work as it loads, so it is run only if that is the way to find its assets. */
async function openProgram(file: string, uses: readonly string[]): Opened {
  if (!uses.includes('loadAssets') && !uses.includes('loadImage')) return { loads: [] };
  const early = `${file} ended the export, which runs it to find its assets. It must reach readKey() or its last line.`;
  return { loads: (await recordLoads(() => runProgramFile(file), early)).loads };
}
