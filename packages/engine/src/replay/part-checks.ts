import type { Digest } from '@ttycade/core';
import { checkOf, type PartLine } from './format.ts';

// Besides the check of the whole state, each component and resource has one character a tick, to name it in a drift.
// A line holds only the parts that changed during it, and each ends at its last change.

const characterOf = (hash = 0): string => checkOf(hash)[0];
const ABSENT = characterOf();

export class PartChecks {
  readonly #latest = new Map<string, string>();
  readonly #unwritten = new Map<string, string>();

  /** `index` counts the ticks of this line. */
  add(parts: Digest['parts'], index: number): void {
    for (const [name, hash] of parts) {
      const [before, now] = [this.#latest.get(name) ?? ABSENT, characterOf(hash)];
      if (now === before) continue;
      this.#latest.set(name, now);
      this.#unwritten.set(name, (this.#unwritten.get(name) ?? '').padEnd(index, before) + now);
    }
  }

  endLine(): PartLine[1] {
    const parts = Object.fromEntries(this.#unwritten);
    this.#unwritten.clear();
    return parts;
  }
}

/** The names of the parts that are not as recorded at a tick. One in 64 is missed. */
export function partsThatDiffer(lines: readonly PartLine[], tick: number, parts: Digest['parts']): string[] {
  const recorded = new Map<string, string>();
  for (const [first, changes] of lines) {
    if (first > tick) break;
    for (const [name, characters] of Object.entries(changes)) {
      recorded.set(name, characters[Math.min(tick - first, characters.length - 1)]);
    }
  }
  const names = [...new Set([...recorded.keys(), ...parts.keys()])];
  return names.filter((name) => (recorded.get(name) ?? ABSENT) !== characterOf(parts.get(name))).sort();
}
