import {
  BACKGROUND,
  type Bitmap,
  BLACK,
  blend,
  CELL,
  isLight,
  PALETTE_ALPHA,
  TextLayer,
  WHITE,
  WIDE,
} from '@ttycade/graphics';

/**
 * Text that pixels may cover. Its cells are taken off the picture and left transparent, so that whatever is painted
 * there, in any colour, shows when they are put back.
 */
export class Underlay {
  private readonly text: TextLayer;
  private readonly words: Uint32Array;
  private readonly cellWidth: number;
  private readonly cellHeight: number;

  constructor(
    private readonly pixels: Bitmap,
    private readonly layer: TextLayer,
  ) {
    this.text = new TextLayer(layer.columns, layer.rows);
    this.words = new Uint32Array(pixels.words.length);
    this.cellWidth = pixels.width / layer.columns;
    this.cellHeight = pixels.height / layer.rows;
  }

  lift(): void {
    const { words } = this.pixels;
    this.words.set(words);
    this.text.copy(this.layer);
    this.layer.cells.fill(0);
    this.text.each((column, row, glyph) => {
      this.eachPixel(column, row, glyph, (at) => {
        words[at] = 0;
      });
    });
    this.pixels.version++;
  }

  /** Opaque pixels hide a character, and translucent ones tint it. */
  restore(): void {
    const { layer } = this;
    const { words } = this.pixels;
    this.text.each((column, row, glyph, color, background, cluster) => {
      let top = 0;
      let under = 0;
      this.eachPixel(column, row, glyph, (at) => {
        if (words[at] >>> 24 > top >>> 24) top = words[at] | 0;
        under = this.words[at] | 0;
        words[at] = blend(words[at] | 0, under, words[at] >>> 24);
      });
      const alpha = top >>> 24;
      if (alpha >= PALETTE_ALPHA) return;
      const paper = background === 0 ? 0 : blend(top, background, alpha);
      const ink = alpha === 0 ? color : blend(top, color || (isLight(background || under) ? BLACK : WHITE), alpha);
      const first = layer.indexOf(column, row);
      const written = (glyph & WIDE ? [first, first + CELL] : [first]).filter((at) => layer.cells[at] !== 0);
      if (written.length === 0) {
        layer.put(column, row, glyph, ink, paper, cluster);
        layer.mark(column, row, this.text.markAt(first));
      }
      for (const at of written) {
        const own = layer.cells[at + BACKGROUND];
        layer.cells[at + BACKGROUND] = blend(own, paper, own >>> 24);
      }
    });
    this.pixels.version++;
  }

  private eachPixel(column: number, row: number, glyph: number, visit: (at: number) => void): void {
    const { cellWidth, cellHeight } = this;
    const across = glyph & WIDE ? 2 * cellWidth : cellWidth;
    for (let y = row * cellHeight; y < (row + 1) * cellHeight; y++) {
      for (let x = 0; x < across; x++) visit(y * this.pixels.width + column * cellWidth + x);
    }
  }
}
