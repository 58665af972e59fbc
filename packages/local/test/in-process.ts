import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Game, run } from 'ttycade';
import { onTestFinished, vi } from 'vitest';

/** Gives paths in a folder that ends with the test. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'ttycade test '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return (name: string) => join(folder, name);
}

/** Runs a game in this process, and gives its status and all that it printed. */
export async function runWith(game: Game, ...args: string[]) {
  let output = '';
  const keep = (text) => {
    output += `${text}\n`;
    return true;
  };
  const spies = [
    vi.spyOn(console, 'log').mockImplementation(keep),
    vi.spyOn(process.stderr, 'write').mockImplementation(keep),
  ];
  try {
    await run(game, args);
    return { output, status: process.exitCode };
  } finally {
    for (const spy of spies) spy.mockRestore();
    process.exitCode = 0;
  }
}
