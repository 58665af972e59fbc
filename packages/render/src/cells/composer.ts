import {
  ATTRIBUTES,
  BACKGROUND,
  type Bitmap,
  BLACK,
  blend,
  CELL,
  CODE,
  type ColorDepth,
  contrast,
  FOREGROUND,
  flatten,
  isLight,
  REVERSIBLE,
  SPACE,
  STANDS_OUT,
  setCell,
  TAIL,
  type TextLayer,
  WHITE,
} from '@ttycade/graphics';
import { DEFAULT_INK } from '../inks/ink.ts';
import { Inks } from '../inks/inks.ts';
import { CellCache } from './cell-cache.ts';
import { CellSample } from './cell-sample.ts';
import { fitBlockArt } from './dots.ts';
import { behindText, fitLineArt } from './line-art.ts';
import type { ModeSpec } from './modes.ts';
import { Monochrome } from './monochrome.ts';

/** The cache only slows a picture that does not repeat, so after a few misses on end the next cells go round it. */
const MISSES_ON_END = 8;
const UNCACHED_CELLS = 40;
const LOWER_HALF = REVERSIBLE | 2;

/** Turns pixels and text into cells. Cells that look alike come out equal, so that they can be compared as integers. */
export class Composer {
  private grid: Int32Array | undefined;
  /** The row being composed. */
  private target: Int32Array = new Int32Array(0);
  private readonly textless: Uint16Array;
  /** How many of the columns composed so far have changed. */
  private kept = 0;
  private misses = 0;
  private readonly sample: CellSample;
  private readonly monochrome: Monochrome;
  private readonly inks: Inks;
  private readonly words: Int32Array;
  /** Whether these are half-blocks in truecolor. */
  private readonly isPlain: boolean;
  private readonly cache: CellCache | undefined;
  private background = 0;
  private drawnFor: ModeSpec | undefined;
  private blockArt = false;

  constructor(
    private readonly pixels: Bitmap,
    private readonly text: TextLayer,
    private readonly mode: ModeSpec,
    private readonly depth: ColorDepth,
    private readonly seamless = false,
  ) {
    this.textless = new Uint16Array(text.columns);
    this.monochrome = new Monochrome(pixels, mode);
    this.inks = new Inks(depth);
    this.words = new Int32Array(pixels.words.buffer, pixels.words.byteOffset, pixels.words.length);
    this.sample = new CellSample(this.words, pixels.width, mode);
    this.isPlain = mode.solid && mode.width * mode.height === 2 && depth === 'truecolor';
    // With no colour a cell depends on its neighbours too.
    this.cache = this.isPlain || depth === 'none' ? undefined : new CellCache(this.words, pixels.width, mode);
  }

  /** Every row that `composeRow` has made, one after another. */
  get cells(): Int32Array {
    this.grid ??= new Int32Array(this.text.cells.length);
    return this.grid;
  }

  /** Brings one row of `cells` up to date. `background` is the pixel that shapes are told apart from. */
  composeRow(row: number, background: number, drawnFor = this.mode): void {
    const size = this.text.columns * CELL;
    this.prepare(background, drawnFor);
    this.composeInto(this.cells.subarray(row * size, (row + 1) * size), row, true);
  }

  /** Likewise, into a row of the caller's, after `prepare`. Knowing that the row has no text saves reading it. */
  composeInto(target: Int32Array, row: number, hasText: boolean): void {
    const { textless, mode } = this;
    const text = this.text.cells;
    const start = row * target.length;
    let count = 0;
    this.target = target;
    for (let column = 0; column < textless.length; column++) {
      if (!hasText || text[start + column * CELL] === 0) textless[count++] = column;
      else {
        this.sample.read(row * mode.height * this.pixels.width + column * mode.width);
        this.composeText(column * CELL, start + column * CELL);
      }
    }
    this.composeListed(target, row, textless, count);
  }

  /** Makes the cells of the listed columns, which have no text. Keeps those that changed listed, and returns how many. */
  composeListed(cells: Int32Array, row: number, list: Uint16Array, count: number): number {
    const { width, height } = this.mode;
    const first = row * height * this.pixels.width;
    this.target = cells;
    this.kept = 0;
    for (let entry = 0; entry < count; entry++) {
      if (this.isPlain) entry = this.composeOpaque(list, entry, count, first);
      if (entry === count) break;
      const at = list[entry] * CELL;
      const glyph = cells[at];
      const front = cells[at + FOREGROUND];
      const back = cells[at + BACKGROUND];
      this.composePixels(at, first + list[entry] * width);
      if (glyph !== cells[at] || front !== cells[at + FOREGROUND] || back !== cells[at + BACKGROUND])
        list[this.kept++] = list[entry];
    }
    return this.kept;
  }

  /** The common case needs no fitting: in truecolor an opaque pixel is its own ink. Returns the first other entry. */
  private composeOpaque(list: Uint16Array, start: number, count: number, first: number): number {
    const { words, target: cells } = this;
    const below = (first + this.pixels.width) | 0;
    let kept = this.kept | 0;
    let entry = start | 0;
    for (; entry < count; entry++) {
      const column = list[entry];
      const top = words[(first + column) | 0];
      const bottom = words[(below + column) | 0];
      if ((top & bottom) >> 24 !== -1) break;
      // All ones if the colours differ. Branches here would be mispredicted at every edge in the picture.
      const differ = (0 - (top ^ bottom)) >> 31;
      const glyph = SPACE ^ (differ & (SPACE ^ LOWER_HALF));
      const at = column * CELL;
      const change =
        (glyph ^ cells[at]) | ((bottom & differ) ^ cells[at + FOREGROUND]) | (top ^ cells[at + BACKGROUND]);
      cells[at] = glyph;
      cells[at + FOREGROUND] = bottom & differ;
      cells[at + BACKGROUND] = top;
      list[kept] = column;
      kept = (kept + ((change | (0 - change)) >>> 31)) | 0;
    }
    this.kept = kept;
    return entry;
  }

  /** `pixel` is the background, which shapes are told apart from. */
  prepare(pixel: number, drawnFor: ModeSpec): void {
    const background = flatten(pixel);
    if (background === this.background && drawnFor === this.drawnFor) return;
    this.background = background;
    this.drawnFor = drawnFor;
    this.blockArt = drawnFor.solid;
    this.monochrome.prepare(background, drawnFor);
    this.inks.prepare(background);
    this.cache?.clear();
  }

  private composePixels(at: number, origin: number): void {
    const { cache, target, words, inks } = this;
    if (this.isPlain) this.setBlocks(at, 1, inks.of(words[origin]), inks.of(words[origin + this.pixels.width]));
    else if (!cache || this.misses >= MISSES_ON_END) {
      this.fit(at, origin);
      this.misses = (this.misses + 1) % (MISSES_ON_END + UNCACHED_CELLS);
    } else if (cache.recall(target, at, origin)) this.misses = 0;
    else {
      this.fit(at, origin);
      cache.remember(target, at);
      this.misses++;
    }
  }

  private fit(at: number, origin: number): void {
    const { sample, depth, inks } = this;
    sample.read(origin);
    if (depth === 'none') this.composeColorless(at, origin);
    else if (!this.mode.solid) this.composeDots(at);
    else this.setBlocks(at, sample.split(), inks.of(sample.on), inks.of(sample.off));
  }

  private setBlocks(at: number, pattern: number, on: number, off: number): void {
    const { target: cells } = this;
    // A space, because block glyphs leave gaps between rows in some terminals.
    if (on === off) setCell(cells, at, SPACE, DEFAULT_INK, off);
    // The terminal's background colour cannot be given to a glyph, so these two cannot be reversed.
    else if (off === DEFAULT_INK) this.setOnDefault(at, pattern, on);
    else if (on === DEFAULT_INK) this.setOnDefault(at, pattern ^ this.sample.full, off);
    // Many fonts leave a hairline above their blocks, which is unseen if the top pixel is the cell's background.
    else if (pattern & 1) setCell(cells, at, REVERSIBLE | (pattern ^ this.sample.full), off, on);
    else setCell(cells, at, REVERSIBLE | pattern, on, off);
  }

  /** Reverse video is the one way to give a glyph the terminal's background colour, and so to keep it off the top. */
  private setOnDefault(at: number, pattern: number, ink: number): void {
    const { glyphs, solid } = this.mode;
    const reversed = this.seamless && solid && pattern & 1;
    const glyph = reversed ? glyphs[pattern ^ this.sample.full] | ATTRIBUTES.reverse.bit : glyphs[pattern];
    setCell(this.target, at, glyph, ink, DEFAULT_INK);
  }

  private composeDots(at: number): void {
    const { sample, background, inks } = this;
    const pattern = this.blockArt ? fitBlockArt(sample, background, this.depth) : fitLineArt(sample, background);
    const on = inks.of(sample.on);
    const off = inks.of(sample.off);
    if (on === off) setCell(this.target, at, this.mode.glyphs[0], DEFAULT_INK, off);
    else setCell(this.target, at, this.mode.glyphs[pattern], on, off);
  }

  private composeColorless(at: number, origin: number): void {
    const { sample, monochrome } = this;
    const { shades } = this.mode;
    const pattern = monochrome.pattern(sample, origin);
    if (pattern !== sample.full || !shades) this.setOnDefault(at, pattern, DEFAULT_INK);
    else setCell(this.target, at, monochrome.shade(sample, shades), DEFAULT_INK, DEFAULT_INK);
  }

  private composeText(at: number, from: number): void {
    const { target: cells, depth } = this;
    const text = this.text.cells;
    const glyph = text[from];
    const color = text[from + FOREGROUND];
    const chosen = text[from + BACKGROUND];
    if ((glyph & CODE) === TAIL) {
      setCell(cells, at, TAIL, cells[at - CELL + FOREGROUND], cells[at - CELL + BACKGROUND]);
    } else if (depth === 'none') {
      // A highlight, such as a menu's chosen line, must outlive the loss of its colour.
      const highlighted = contrast(flatten(chosen), this.background) >= STANDS_OUT;
      setCell(cells, at, highlighted ? glyph ^ ATTRIBUTES.reverse.bit : glyph, DEFAULT_INK, DEFAULT_INK);
    } else {
      const isLineArt = !this.mode.solid && !this.blockArt;
      const under = isLineArt ? behindText(this.sample, this.background, flatten(color)) : this.sample.dominant();
      const behind = flatten(blend(chosen, under, chosen >>> 24));
      const front = color === 0 ? readableOn(behind) : blend(color, behind, color >>> 24);
      const paper = this.inks.of(behind);
      setCell(cells, at, glyph, glyph === SPACE ? DEFAULT_INK : this.inks.ofText(front, behind, paper), paper);
    }
  }
}

/** The terminal's text colour suits its own background only: a light theme's would vanish in a dark game. */
function readableOn(background: number): number {
  if (background === 0) return 0;
  return isLight(background) ? BLACK : WHITE;
}
