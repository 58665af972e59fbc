import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

/** The path of a costly file or folder, kept in the temporary folder. One test process makes it while the others wait. */
export async function madeOnce(name: string, make: (path: string) => Promise<unknown>): Promise<string> {
  const path = join(tmpdir(), name);
  const lock = `${path}.lock`;
  const draft = `${path}.${process.pid}`;
  while (!existsSync(path) && !takeLock(lock)) await setTimeout(200);
  try {
    if (existsSync(path)) return path;
    await make(draft);
    if (!existsSync(path)) renameSync(draft, path);
    return path;
  } finally {
    for (const spare of [draft, lock]) rmSync(spare, { recursive: true, force: true });
  }
}

function takeLock(lock: string): boolean {
  try {
    writeFileSync(lock, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
  try {
    process.kill(Number(readFileSync(lock, 'utf8')) || process.pid, 0);
  } catch {
    // Its owner was killed.
    rmSync(lock, { force: true });
  }
  return false;
}
