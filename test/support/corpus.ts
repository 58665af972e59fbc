import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, test } from 'vitest';

const CORPUS = fileURLToPath(new URL('../../../shared/corpus', import.meta.url));

/** The absolute path of a file in the corpus: public test files that are kept beside the checkout, not in it. */
export const corpusPath = (...parts: string[]) => join(CORPUS, ...parts);

/** Declares tests that need the corpus, giving them its `expected.json`. Without it they are skipped with a notice. */
export function describeCorpus(name: string, declare: (expected) => void) {
  const results = corpusPath('expected.json');
  if (existsSync(results)) {
    describe(name, () => declare(JSON.parse(readFileSync(results, 'utf8'))));
    return;
  }
  console.warn(`Skipping "${name}": there is no corpus at ${CORPUS}.`);
  test.skip(`${name} (needs the corpus)`);
}
