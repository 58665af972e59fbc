import { checkKeys } from '@ttycade/core';
import { type ColorDepth, readDepth, toPixel } from '@ttycade/graphics';
import { Composer, Surface, type SurfaceOptions, specOf } from '@ttycade/render';
import { type RowChange, UNLISTED } from '../writing/row-change.ts';
import { Encoder } from './encoder.ts';
import { ERASE_DOWN, InlineRows } from './inline-rows.ts';
import { sentSpecOf } from './sent-spec.ts';
import { TextWatcher } from './text-watcher.ts';
import { Updater } from './updater.ts';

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
  private readonly updater: Updater;
  private readonly inline: InlineRows | undefined;
  private readonly textWatcher: TextWatcher;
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
    const spec = sentSpecOf(this.mode, brailleBlank);
    const { glyphs } = spec;
    this.color = depth;
    this.composer = new Composer(this.pixels, this.textLayer, spec, depth, seamless);
    this.encoder = new Encoder(this, { glyphs, seamless: seamless && spec.solid, shifts, inline: this.inline });
    this.updater = new Updater(this.pixels, spec, this.composer, this.encoder.wanted, this.encoder.shown);
    this.textWatcher = new TextWatcher(this.textLayer.cells, this.rows);
  }

  /**
   * The bytes that bring the terminal from the last flush to this one, as one synchronized update; none if nothing
   * looks different. The first flush erases the terminal, unless `inline`. The result is a copy, safe to keep.
   * Every result must reach the terminal, in order: to drop a frame, do not flush it.
   */
  flush(): Uint8Array {
    return this.flushBorrowed().slice();
  }

  /** @internal As `flush`, for a host that is done with the bytes before the next one. It spares their copy. */
  flushBorrowed(): Uint8Array {
    const { composer, encoder, textWatcher, updater, drawnFor } = this;
    const { changes } = encoder;
    const background = toPixel(this.background);
    // A glyph that equals the one shown may now be another grapheme.
    if (this.textLayer.numbering !== this.shownNumbering) this.valid = false;
    this.shownNumbering = this.textLayer.numbering;
    const cellsHold = this.valid && background === this.shownBackground && drawnFor === this.shownFor;
    for (const change of changes) {
      change.isChanged = !cellsHold;
      change.count = UNLISTED;
    }
    updater.markChanges(changes);
    textWatcher.markChanges(changes);
    // With no colour, a pixel depends on its neighbours.
    if (this.color === 'none') spread(changes);
    const erases = !this.valid;
    this.valid = true;
    this.shownBackground = background;
    this.shownFor = drawnFor;

    composer.prepare(background, specOf(drawnFor));
    this.compose(cellsHold && this.color !== 'none');
    return encoder.encode(erases);
  }

  private compose(mayReuse: boolean): void {
    const { wanted, changes } = this.encoder;
    const { has, hasOrHad } = this.textWatcher;
    let isAnyChanged = false;
    for (let row = 0; row < changes.length; row++) {
      const change = changes[row];
      if (!change.isChanged) continue;
      isAnyChanged = true;
      if (mayReuse && this.updater.update(row, change, hasOrHad)) continue;
      this.composer.composeInto(wanted[row], row, has[row] === 1);
    }
    if (isAnyChanged) this.updater.keep();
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
function spread(changes: readonly RowChange[]): void {
  for (let row = 1; row < changes.length; row++) changes[row - 1].isChanged ||= changes[row].isChanged;
  for (let row = changes.length - 1; row > 0; row--) changes[row].isChanged ||= changes[row - 1].isChanged;
}
