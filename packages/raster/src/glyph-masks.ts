import { CODE, FIRST_CLUSTER, REVERSIBLE, StringCache, type TextLayer, textOf } from '@ttycade/graphics';
import { glyphMask } from './font/glyph-mask.ts';
import { CELL_WIDTH, type Mask } from './font/mask.ts';

/** Marks the second cell of a wide glyph. The bit is free once dot patterns have become characters. */
export const RIGHT_HALF = REVERSIBLE;
const MOST_CACHED = 4096;
/** Room for some 2,000 graphemes. */
const CACHE_BUDGET = 80_000;

/** The shapes of a picture's glyphs. */
export class GlyphMasks {
  readonly #masks = new Map<number, Mask>();
  /** One grapheme of several code points for each shape that those have had. The font has few such shapes. */
  readonly #clusters: string[] = [];
  readonly #codesByShape = new Map<string, number>();
  /** Finding a grapheme's shape means drawing it, which is too much for each cell of each frame. */
  readonly #codes = new StringCache(CACHE_BUDGET, (text) => this.#codeOf(text));

  /** A layer's glyph, numbered so that it means the same in every later frame. */
  keep(glyph: number, layer: TextLayer): number {
    const text = layer.clusterOf(glyph);
    return text === undefined ? glyph : (glyph & ~CODE) | this.#codes.get(text);
  }

  /** Takes a glyph from `keep`. */
  of(glyph: number): Mask {
    let mask = this.#masks.get(glyph);
    if (!mask) {
      const text = this.#clusters[(glyph & CODE) - FIRST_CLUSTER] ?? textOf(glyph);
      mask = glyphMask(glyph, text).map((row) => (glyph & RIGHT_HALF ? row >> CELL_WIDTH : row));
      if (this.#masks.size >= MOST_CACHED) this.#masks.clear();
      this.#masks.set(glyph, mask);
    }
    return mask;
  }

  #codeOf(text: string): number {
    const shape = glyphMask(0, text).join();
    const code = this.#codesByShape.get(shape) ?? FIRST_CLUSTER + this.#clusters.push(text) - 1;
    this.#codesByShape.set(shape, code);
    return code;
  }
}
