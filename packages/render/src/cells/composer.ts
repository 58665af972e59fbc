import type { Bitmap } from '../bitmap/bitmap.ts';
import { type ColorDepth, DEFAULT_INK, toInk } from '../color/ink.ts';
import { blend, contrast, flatten, isLight, STANDS_OUT } from '../color/pixel.ts';
import type { TextLayer } from '../text/text-layer.ts';
import { ATTRIBUTES, BACKGROUND, CELL, CODE, FOREGROUND, REVERSIBLE, SPACE, setCell, TAIL } from './cell.ts';
import { CellSample } from './cell-sample.ts';
import type { ModeSpec } from './modes.ts';

const BLACK = 0xff << 24;
const WHITE = -1;

/** Turns pixels and text into cells. Cells that look alike come out equal, so that they can be compared as integers. */
export class Composer {
  readonly cells: Int32Array;
  private readonly sample: CellSample;
  private background = 0;

  constructor(
    private readonly pixels: Bitmap,
    private readonly text: TextLayer,
    private readonly mode: ModeSpec,
    private readonly depth: ColorDepth,
  ) {
    this.cells = new Int32Array(text.cells.length);
    this.sample = new CellSample(pixels.words, pixels.width, mode);
  }

  /** Brings one row of `cells` up to date. `background` is the pixel that shapes are told apart from. */
  composeRow(row: number, background: number): void {
    this.background = flatten(background);
    const { mode, depth } = this;
    const start = row * this.text.columns * CELL;
    const end = start + this.text.columns * CELL;
    const text = this.text.cells;
    const { words, width } = this.pixels;
    // Half-blocks are the common case, and two pixels need no fitting.
    const twoBlocks = mode.solid && this.sample.pixels.length === 2 && depth !== 'none';
    for (let at = start, origin = row * mode.height * width; at < end; at += CELL, origin += mode.width) {
      if (twoBlocks && text[at] === 0) {
        this.setBlocks(at, 1, toInk(words[origin] | 0, depth), toInk(words[origin + width] | 0, depth));
      } else {
        this.composeCell(at, origin);
      }
    }
  }

  private composeCell(at: number, origin: number): void {
    const { sample, depth } = this;
    sample.read(origin);
    if (this.text.cells[at] !== 0) this.composeText(at);
    else if (depth === 'none') setCell(this.cells, at, this.colorlessGlyph(), DEFAULT_INK, DEFAULT_INK);
    else if (!this.mode.solid) this.composeDots(at);
    else this.setBlocks(at, sample.split(), toInk(sample.on, depth), toInk(sample.off, depth));
  }

  private setBlocks(at: number, pattern: number, on: number, off: number): void {
    const { cells } = this;
    // A space, because block glyphs leave gaps between rows in some terminals.
    if (on === off) setCell(cells, at, SPACE, DEFAULT_INK, off);
    // The terminal's background colour cannot be given to a glyph, so these two cannot be reversed.
    else if (off === DEFAULT_INK) setCell(cells, at, this.mode.glyphs[pattern], on, off);
    else if (on === DEFAULT_INK) setCell(cells, at, this.mode.glyphs[pattern ^ this.sample.full], off, on);
    // Many fonts leave a hairline above their blocks, which is unseen if the top pixel is the cell's background.
    else if (pattern & 1) setCell(cells, at, REVERSIBLE | (pattern ^ this.sample.full), off, on);
    else setCell(cells, at, REVERSIBLE | pattern, on, off);
  }

  /** The dots take the colour that stands out more, so that a shape is dotted both inside and along its edge. */
  private composeDots(at: number): void {
    const { sample, background } = this;
    const pattern = sample.split();
    const { on, off, full } = sample;
    if (on === off) this.setDots(at, full, on, contrast(on, background) < STANDS_OUT ? on : background);
    else if (on !== 0 && contrast(on, background) >= contrast(off, background)) this.setDots(at, pattern, on, off);
    else this.setDots(at, pattern ^ full, off, on);
  }

  private setDots(at: number, pattern: number, dots: number, behind: number): void {
    const on = toInk(dots, this.depth);
    const off = toInk(behind, this.depth);
    if (on === off) setCell(this.cells, at, this.mode.glyphs[0], DEFAULT_INK, off);
    else setCell(this.cells, at, this.mode.glyphs[pattern], on, off);
  }

  private colorlessGlyph(): number {
    const { pixels, full } = this.sample;
    const { glyphs, shades } = this.mode;
    let pattern = 0;
    let total = 0;
    for (let dot = 0; dot < pixels.length; dot++) {
      const strength = contrast(pixels[dot], this.background);
      if (strength >= STANDS_OUT) pattern |= 1 << dot;
      total += strength;
    }
    if (pattern !== full || !shades) return glyphs[pattern];
    return shades[Math.floor(((total / pixels.length - STANDS_OUT) / (256 - STANDS_OUT)) * shades.length)];
  }

  private composeText(at: number): void {
    const { cells, depth } = this;
    const text = this.text.cells;
    const glyph = text[at];
    const color = text[at + FOREGROUND];
    const chosen = text[at + BACKGROUND];
    if ((glyph & CODE) === TAIL) {
      setCell(cells, at, TAIL, cells[at - CELL + FOREGROUND], cells[at - CELL + BACKGROUND]);
    } else if (depth === 'none') {
      // A highlight, such as a menu's chosen line, must outlive the loss of its colour.
      const highlighted = contrast(flatten(chosen), this.background) >= STANDS_OUT;
      setCell(cells, at, highlighted ? glyph ^ ATTRIBUTES.reverse.bit : glyph, DEFAULT_INK, DEFAULT_INK);
    } else {
      const behind = flatten(blend(chosen, this.sample.dominant(), chosen >>> 24));
      const front = color === 0 ? readableOn(behind) : blend(color, behind, color >>> 24);
      setCell(cells, at, glyph, glyph === SPACE ? DEFAULT_INK : toInk(front, depth), toInk(behind, depth));
    }
  }
}

/** The terminal's text colour suits its own background only: a light theme's would vanish in a dark game. */
function readableOn(background: number): number {
  if (background === 0) return 0;
  return isLight(background) ? BLACK : WHITE;
}
