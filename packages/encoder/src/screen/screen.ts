import { checkKeys } from '@ttycade/core';
import { type ColorDepth, readDepth, toPixel } from '@ttycade/graphics';
import { Composer, EMPTY_BRAILLE, Surface, type SurfaceOptions, specOf } from '@ttycade/render';
import { Encoder } from './encoder.ts';
import { Follower } from './follower.ts';
import { ERASE_DOWN, InlineRows } from './inline-rows.ts';
import { RowWatcher } from './row-watcher.ts';

/** A terminal's size and what it can show. */
export interface ScreenOptions extends SurfaceOptions {
  /** `'truecolor'` by default. */
  color?: ColorDepth;
  /** In braille, sends empty cells as U+2800, for fonts whose space is narrower than their braille. */
  brailleBlank?: boolean;
  /** Spends more bytes to avoid the hairlines that blocks such as `▀` and `█` leave when they come from a font. */
  seamless?: boolean;
  /**
   * Sends a moving picture by having the terminal shift its rows, where that takes fewer bytes. On by default.
   * Turn it off if the terminal is wider than the screen, since a shift moves a row to the terminal's edge.
   */
  shifts?: boolean;
  /**
   * Draws from the cursor's line down, and leaves the lines above alone. The cursor stays on the picture's first cell
   * until `finish`, so after a resize a new screen takes this one's place. It must fit the window, and never shifts.
   */
  inline?: boolean;
}

const OPTIONS = ['columns', 'rows', 'mode', 'color', 'brailleBlank', 'seamless', 'shifts', 'inline'];

/**
 * A surface that knows what a terminal shows, and gives the bytes that bring it up to date.
 * @example
 * const screen = new Screen({ columns: 80, rows: 24 });
 * screen.pixels.set(10, 10, 'red');
 * output.write(screen.flush());
 */
export class Screen extends Surface {
  readonly color: ColorDepth;
  private readonly composer: Composer;
  private readonly encoder: Encoder;
  private readonly follower: Follower | undefined;
  private readonly inline: InlineRows | undefined;
  private readonly pixelWatcher: RowWatcher;
  private readonly textWatcher: RowWatcher;
  private readonly changedRows: Uint8Array;
  private shownBackground = 0;
  private shownFor = this.drawnFor;
  private shownNumbering = 0;
  private valid = false;

  constructor(options: ScreenOptions) {
    checkKeys('screen option', options, OPTIONS);
    const {
      color = 'truecolor',
      brailleBlank = false,
      seamless = false,
      shifts: mayShift = true,
      inline,
      ...size
    } = options;
    super(size);
    const shifts = mayShift && !inline;
    if (inline) this.inline = new InlineRows(this.rows);
    const depth = readDepth(color);
    const spec = specOf(this.mode);
    const glyphs = brailleBlank && this.mode === 'braille' ? spec.glyphs.with(0, EMPTY_BRAILLE) : spec.glyphs;
    this.color = depth;
    this.composer = new Composer(this.pixels, this.textLayer, { ...spec, glyphs }, depth, seamless);
    this.encoder = new Encoder(this, { glyphs, seamless: seamless && spec.solid, shifts, inline: this.inline });
    // With no colour, a cell depends on its neighbours, which may not have moved with it.
    if (shifts && depth !== 'none') this.follower = new Follower(this.pixels, spec, this.composer, this.encoder);
    this.pixelWatcher = new RowWatcher(this.pixels.data, this.rows);
    this.textWatcher = new RowWatcher(this.textLayer.cells, this.rows);
    this.changedRows = new Uint8Array(this.rows);
  }

  /**
   * The bytes that bring the terminal from the last flush to this one, as one synchronized update; none if nothing
   * looks different. The first flush erases the terminal, unless `inline`. The result is a copy, safe to keep.
   * Every result must reach the terminal, in order: to drop a frame, do not flush it.
   */
  flush(): Uint8Array {
    const { changedRows, composer, encoder, follower, textWatcher, drawnFor } = this;
    const background = toPixel(this.background);
    // A glyph that equals the one shown may now be another grapheme.
    if (this.textLayer.numbering !== this.shownNumbering) this.valid = false;
    this.shownNumbering = this.textLayer.numbering;
    const cellsHold = this.valid && background === this.shownBackground && drawnFor === this.shownFor;
    const follows = cellsHold && follower?.predict(this.pixelWatcher, textWatcher);
    changedRows.fill(cellsHold ? 0 : 1);
    this.pixelWatcher.markChanges(changedRows);
    textWatcher.markChanges(changedRows);
    // With no colour, a pixel depends on its neighbours.
    if (this.color === 'none') spread(changedRows);
    const erases = !this.valid;
    this.valid = true;
    this.shownBackground = background;
    this.shownFor = drawnFor;

    const source = specOf(drawnFor);
    for (let row = 0; row < this.rows; row++) {
      if (!changedRows[row]) continue;
      const hasText = !textWatcher.isEmpty(row);
      if (follows && !hasText && follower?.follow(row)) continue;
      composer.composeInto(encoder.wanted[row], row, background, source, hasText);
    }
    return encoder.encode(changedRows, erases);
  }

  /** Makes the next flush repaint everything. Call it when something else has written to the terminal. */
  invalidate(): void {
    this.valid = false;
  }

  /**
   * For an `inline` screen, the bytes that take its picture off the terminal. What is printed next takes its place,
   * and the next flush draws below that.
   * @example stdout.write(screen.erase()); console.log('Saved'); stdout.write(screen.flush());
   */
  erase(): Uint8Array {
    this.restart('erase');
    return new TextEncoder().encode(ERASE_DOWN);
  }

  /** For an `inline` screen, a last flush: the picture stays on the terminal, and the cursor goes to the line below. */
  finish(): Uint8Array {
    const inline = this.restart('finish');
    inline.isLast = true;
    const bytes = this.flush();
    inline.isLast = this.valid = false;
    return bytes;
  }

  private restart(method: string): InlineRows {
    if (!this.inline) throw new Error(`${method}() is for a Screen made with inline: true.`);
    this.valid = false;
    return this.inline;
  }
}

/** Marks the rows above and below each marked one. */
function spread(marks: Uint8Array): void {
  for (let row = 1; row < marks.length; row++) marks[row - 1] |= marks[row];
  for (let row = marks.length - 1; row > 0; row--) marks[row] |= marks[row - 1];
}
