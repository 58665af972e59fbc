// The docs' own samples, as modules to run.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Game, Scene } from 'ttycade';
import { samplesOf } from '../doc-samples.ts';

export const SCRATCH = mkdtempSync(join(tmpdir(), 'ttycade-pictures-'));
writeFileSync(join(SCRATCH, 'package.json'), '{ "type": "module" }');
process.on('exit', () => rmSync(SCRATCH, { recursive: true }));

/** Writes out the samples of `docs/PAGE.md`, and gives the path of the first that holds some text. */
export function sampleFile(page: string, text: string): string {
  const samples = samplesOf(readFileSync(`docs/${page}.md`, 'utf8'));
  const folder = join(SCRATCH, basename(page));
  for (const { file, code } of samples) {
    const path = join(folder, file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, code);
  }
  const sample = samples.find(({ code }) => code.includes(text));
  if (!sample) throw new Error(`No sample in docs/${page}.md holds "${text}". Mend the page or scripts/pictures.`);
  return join(folder, sample.file);
}

export function sampleModule<Exports>(page: string, text: string): Promise<Exports> {
  return import(pathToFileURL(sampleFile(page, text)).href);
}

export async function sampleGame(page: string, text: string): Promise<Game> {
  return (await sampleModule<{ default: Game }>(page, text)).default;
}

export async function sampleScene(page: string, name: string): Promise<Scene> {
  return (await sampleModule<Record<string, Scene>>(page, `export const ${name} = defineScene`))[name];
}
