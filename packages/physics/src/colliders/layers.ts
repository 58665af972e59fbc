import { quote, warn } from '@ttycade/core';

const MOST_LAYERS = 32;
const ALL_LAYERS = -1;

/** Gives each of a scene's layer names a bit, so that testing a pair is two ANDs. */
export class Layers {
  readonly #bits = new Map<string, number>();
  /** The layers that a collider has been on, and those that a mask has named. */
  #used = 0;
  #named = 0;
  #checked = '';

  layerOf(name: string): number {
    const bit = this.#bitOf(name);
    this.#used |= bit;
    return bit;
  }

  maskOf(names: readonly string[] | undefined): number {
    if (names === undefined) return ALL_LAYERS;
    if (typeof names === 'string') throw new Error(`A mask is a list of layers: write ['${names}'].`);
    let mask = 0;
    for (const name of names) mask |= this.#bitOf(name);
    this.#named |= mask;
    return mask;
  }

  /** A layer with nothing on it may be one whose enemies are yet to come, so only a near miss is reported. */
  checkSpelling(): void {
    const empty = this.#named & ~this.#used;
    if (empty === 0 || this.#checked === `${empty} ${this.#used}`) return;
    this.#checked = `${empty} ${this.#used}`;
    for (const name of this.#namesIn(empty)) {
      const meant = this.#namesIn(this.#used).find((layer) => isMisspelling(String(name), String(layer)));
      if (meant === undefined) continue;
      warn(
        `A mask names the layer ${quote(name)}, which no collider is on. Some are on ${quote(meant)}: spell both alike.`,
      );
    }
  }

  #namesIn(mask: number): string[] {
    return [...this.#bits].flatMap(([name, bit]) => (bit & mask ? [name] : []));
  }

  #bitOf(name: string): number {
    const known = this.#bits.get(name);
    if (known !== undefined) return known;
    if (this.#bits.size === MOST_LAYERS) {
      throw new Error(`A scene has at most ${MOST_LAYERS} collider layers, and "${name}" is one more.`);
    }
    const bit = 1 << this.#bits.size;
    this.#bits.set(name, bit);
    return bit;
  }
}

/** Stricter than an edit distance, which would take `ball` for `wall` and `team1` for `team2`. */
function isMisspelling(one: string, other: string): boolean {
  const plain = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');
  const [short, long] = [plain(one), plain(other)].sort((a, b) => a.length - b.length);
  if ([short, `${short}s`, `${short}es`, short.replace(/y$/, 'ies')].includes(long)) return true;
  let at = 0;
  while (short[at] === long[at]) at++;
  if (long.length < 4 || /\d/.test(long.slice(at, at + 2))) return false;
  if (short.length < long.length) {
    // One more letter in a short word is too often another word: `bot` and `bolt`.
    const isSlip = at > 0 && ((at < short.length && short.length > 3) || long[at] === long[at - 1]);
    return isSlip && short.slice(at) === long.slice(at + 1);
  }
  if (short[at] === long[at + 1] && short[at + 1] === long[at]) return short.slice(at + 2) === long.slice(at + 2);
  const isVowel = long.length > 4 && at > 0 && at < long.length - 1 && /^[aeiouy]+$/.test(short[at] + long[at]);
  return isVowel && short.slice(at + 1) === long.slice(at + 1);
}
