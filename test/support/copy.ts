import { cpSync } from 'node:fs';

/** Copies a file or a folder. With no filter, Node 22 on Windows ends silently under a path with an accent. */
export function copy(from: string, to: string): void {
  cpSync(from, to, { recursive: true, filter: () => true });
}
