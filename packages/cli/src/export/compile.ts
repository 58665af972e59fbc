import { isBuiltin } from 'node:module';
import { UsageError } from '@ttycade/core';
import { type BuildFailure, type BuildOptions, build, type Message, type Metafile } from 'esbuild';

/** Runs esbuild. A failure is a `UsageError` with each cause and its place. */
export async function compile(options: BuildOptions): Promise<{ code: string; metafile: Metafile }> {
  try {
    const { outputFiles, metafile } = await build({
      bundle: true,
      format: 'esm',
      logLevel: 'silent',
      absWorkingDir: process.cwd(),
      ...options,
      write: false,
      metafile: true,
    });
    return { code: outputFiles[0].text, metafile };
  } catch (error) {
    const { errors } = error as BuildFailure;
    if (!errors?.length) throw error;
    throw new UsageError(errors.map(describe).join('\n'));
  }
}

function describe({ text, location }: Message): string {
  const missing = text.match(/^Could not resolve "(.+)"$/)?.[1];
  const cause =
    missing && isBuiltin(missing)
      ? `A page cannot import "${missing}", which is part of Node. Use loadAssets for files and defineSave for saves, or export to .mjs.`
      : text.replace('"names:', '"');
  return location ? `${cause}\n  at ${location.file}:${location.line}` : cause;
}
