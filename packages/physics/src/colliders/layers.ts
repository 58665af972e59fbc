const MOST_LAYERS = 32;
const ALL_LAYERS = -1;

/** Gives each of a scene's layer names a bit, so that testing a pair is two ANDs. */
export class Layers {
  readonly #bits = new Map<string, number>();

  bitOf(name: string): number {
    const known = this.#bits.get(name);
    if (known !== undefined) return known;
    if (this.#bits.size === MOST_LAYERS) {
      throw new Error(`A scene has at most ${MOST_LAYERS} collider layers, and "${name}" is one more.`);
    }
    const bit = 1 << this.#bits.size;
    this.#bits.set(name, bit);
    return bit;
  }

  maskOf(names: readonly string[] | undefined): number {
    if (names === undefined) return ALL_LAYERS;
    if (typeof names === 'string') throw new Error(`A mask is a list of layers: write ['${names}'].`);
    let mask = 0;
    for (const name of names) mask |= this.bitOf(name);
    return mask;
  }
}
