import { type Game, type Size, withinLimit } from '@ttycade/engine';
import {
  ANSI_LOOKS,
  ATTRIBUTES,
  BACKGROUND,
  BLACK,
  CELL,
  CODE,
  type ColorDepth,
  FIXED_PIXELS,
  FOREGROUND,
  REVERSIBLE,
  setCell,
  TAIL,
  toPixel,
} from '@ttycade/graphics';
import { Composer, DEFAULT_INK, type Mode, PALETTE_INK, present, Surface, specOf } from '@ttycade/render';
import { CELL_HEIGHT, CELL_WIDTH, type Mask } from './font/mask.ts';
import { GlyphMasks, RIGHT_HALF } from './glyph-masks.ts';

/** How the player's terminal shows a game. */
export interface Look extends Pick<Game, 'border'> {
  readonly mode?: Mode;
  readonly color: ColorDepth;
}

const RGB = 0xffffff;
const PALETTE = [...ANSI_LOOKS, ...FIXED_PIXELS];
const [USUAL_BACKGROUND, USUAL_FOREGROUND] = [ANSI_LOOKS[0], ANSI_LOOKS[7]];

/** The cells that a terminal would show for a game and its border, and the pixels of each. */
export class CellPicture {
  readonly columns: number;
  readonly width: number;
  readonly height: number;
  /** Each cell's glyph, foreground and background. The colours are plain RGB, with red in the low byte. */
  readonly cells: Int32Array;
  /** What `compose` reads. */
  readonly screen: Surface;
  readonly #look: Look;
  readonly #composer: Composer;
  readonly #masks = new GlyphMasks();

  constructor(size: Size, look: Look) {
    const margin = look.border ? 2 : 0;
    const screen = new Surface({
      ...withinLimit({ columns: size.columns + margin, rows: size.rows + margin }),
      mode: look.mode,
    });
    this.columns = screen.columns;
    this.width = screen.columns * CELL_WIDTH;
    this.height = screen.rows * CELL_HEIGHT;
    this.#look = look;
    this.screen = screen;
    this.#composer = new Composer(screen.pixels, screen.textLayer, specOf(screen.mode), look.color);
    this.cells = new Int32Array(this.#composer.cells.length);
  }

  /** Replaces the cells with a frame. One of another size is centred. */
  show(surface: Surface): void {
    present(surface, this.screen, { border: this.#look.border });
    this.compose();
  }

  /** Replaces the cells with what is on `screen`. */
  compose(): void {
    const { screen } = this;
    const [background, drawnFor] = [toPixel(screen.background), specOf(screen.drawnFor)];
    for (let row = 0; row < screen.rows; row++) this.#composer.composeRow(row, background, drawnFor);
    const { glyphs } = specOf(screen.mode);
    for (let at = 0; at < this.cells.length; at += CELL) this.#resolve(at, glyphs);
  }

  /** The pixels of the frame that was last shown, as RGBA. */
  toPixels(): { width: number; height: number; data: Uint8Array } {
    const { cells, columns, width, height } = this;
    const words = new Int32Array(width * height);
    for (let cell = 0, at = 0; at < cells.length; cell++, at += CELL) {
      const corner = Math.floor(cell / columns) * CELL_HEIGHT * width + (cell % columns) * CELL_WIDTH;
      this.maskOf(cells[at]).forEach((row, y) => {
        for (let x = 0; x < CELL_WIDTH; x++) {
          words[corner + y * width + x] = BLACK | cells[at + ((row >> x) & 1 ? FOREGROUND : BACKGROUND)];
        }
      });
    }
    return { width, height, data: new Uint8Array(words.buffer) };
  }

  maskOf(glyph: number): Mask {
    return this.#masks.of(glyph);
  }

  #resolve(at: number, patterns: readonly number[]): void {
    const { cells } = this;
    const inked = this.#composer.cells;
    const glyph =
      inked[at] & REVERSIBLE ? patterns[inked[at] & CODE] : this.#masks.keep(inked[at], this.screen.textLayer);
    if (glyph === TAIL) {
      cells.copyWithin(at, at - CELL, at);
      cells[at] |= RIGHT_HALF;
      return;
    }
    const back = colorOf(inked[at + BACKGROUND], USUAL_BACKGROUND);
    const bright = colorOf(inked[at + FOREGROUND], USUAL_FOREGROUND);
    const front = glyph & ATTRIBUTES.dim.bit ? halfway(bright, back) : bright;
    if (glyph & ATTRIBUTES.reverse.bit) setCell(cells, at, glyph, back, front);
    else setCell(cells, at, glyph, front, back);
  }
}

function colorOf(ink: number, usual: number): number {
  return (ink === DEFAULT_INK ? usual : ink < 0 ? ink : PALETTE[ink - PALETTE_INK]) & RGB;
}

function halfway(first: number, second: number): number {
  return (first & second) + (((first ^ second) & 0xfefefe) >> 1);
}
