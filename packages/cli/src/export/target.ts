import { fileURLToPath } from 'node:url';
import type { BuildOptions } from 'esbuild';
import { IS_SOURCE, ROOT } from '../installation.ts';

/** Where an exported file runs. */
export interface Target {
  /** The file whose `start(games: PackedGame[], decoders: Decoders)` plays the games. */
  readonly host: string;
  /** The file that gives `ttycade`, but for `run` and the loaders. */
  readonly library: string;
  /** Every build gets these, but only the last gets `banner`. */
  readonly options: BuildOptions;
}

/** The file for one of our modules, such as `entry/src/portable`. `scripts/build.mjs` lists those that are shipped. */
export function ownModule(name: string): string {
  return fileURLToPath(new URL(IS_SOURCE ? `packages/${name}.ts` : `dist/modules/${name}.js`, ROOT));
}
