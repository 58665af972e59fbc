import { statSync } from 'node:fs';

const POLL_MILLISECONDS = 40;

/**
 * Files to reload for. They are polled by path, which serves alike for a save by rename, a file whose folder is yet to
 * be made, and a mount that sends no events.
 */
export class WatchedFiles {
  readonly #stamps = new Map<string, string>();
  #wasChanging = false;

  /** Call it before reading the file, so that no save falls between the two. */
  add(...paths: string[]): void {
    for (const path of paths) if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(path));
  }

  /** Calls back once a change has come to rest, as a save may take several writes. Returns how to stop. */
  watch(onChange: () => void): () => void {
    const timer = setInterval(() => {
      const isChanging = this.#poll();
      if (this.#wasChanging && !isChanging) onChange();
      this.#wasChanging = isChanging;
    }, POLL_MILLISECONDS);
    return () => clearInterval(timer);
  }

  /** Call it before reading them all. A second load for the same save would drop the keys pressed meanwhile. */
  forgetChanges(): void {
    this.#poll();
    this.#wasChanging = false;
  }

  #poll(): boolean {
    let changed = false;
    for (const [path, old] of this.#stamps) {
      const stamp = stampOf(path);
      changed ||= stamp !== old;
      this.#stamps.set(path, stamp);
    }
    return changed;
  }
}

function stampOf(path: string): string {
  try {
    const entry = statSync(path, { throwIfNoEntry: false });
    return entry ? `${entry.ino} ${entry.size} ${entry.mtimeMs} ${entry.ctimeMs}` : 'missing';
  } catch {
    return 'unreadable';
  }
}
