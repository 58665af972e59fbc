import xterm, { type IBufferCell, type IModes, type Terminal } from '@xterm/headless';

// The addon reads its tables through a pooled Buffer's whole ArrayBuffer, and gives wrong widths unless pooling is off.
const { poolSize } = Buffer;
Buffer.poolSize = 0;
const { UnicodeGraphemesAddon } = await import('@xterm/addon-unicode-graphemes');
Buffer.poolSize = poolSize;

/** `'default'`, a palette index, or `'#rrggbb'`. */
export type ShownColor = string | number;

export interface ShownCell {
  /** A space for an empty cell, and `''` for the second half of a wide character. */
  text: string;
  color: ShownColor;
  background: ShownColor;
  /** Those that are on, of blink, bold, dim, italic, reverse, strike and underline, in that order. */
  attributes: string[];
}

/** A terminal (xterm.js) to write bytes to and read the result from. */
export class Emulator {
  readonly terminal: Terminal;
  /** Private modes that have been set (`CSI ? n h`) or reset, by number: 25 is the cursor, 1049 the alternate screen. */
  readonly privateModes = new Map<number, boolean>();

  /** With `graphemes: false` it measures by code point from Unicode 6, as older terminals do: emoji take one cell. */
  constructor(columns: number, rows: number, { graphemes = true } = {}) {
    this.terminal = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true, logLevel: 'off' });
    if (graphemes) this.terminal.loadAddon(new UnicodeGraphemesAddon());
    for (const final of ['h', 'l']) {
      this.terminal.parser.registerCsiHandler({ prefix: '?', final }, (modes) => {
        for (const mode of modes.flat()) this.privateModes.set(mode, final === 'h');
        return false;
      });
    }
  }

  get modes(): IModes {
    return this.terminal.modes;
  }

  get onAlternateScreen(): boolean {
    return this.terminal.buffer.active.type === 'alternate';
  }

  /** How many lines have scrolled off the top. */
  get scrolled(): number {
    return this.terminal.buffer.active.baseY;
  }

  write(data: Uint8Array | string): Promise<void> {
    return new Promise((resolve) => this.terminal.write(data, resolve));
  }

  resize(columns: number, rows: number): void {
    this.terminal.resize(columns, rows);
  }

  /** The visible rows, trailing spaces included. */
  lines(): string[] {
    const buffer = this.terminal.buffer.active;
    const { cols, rows } = this.terminal;
    return Array.from(
      { length: rows },
      (_, row) => buffer.getLine(buffer.baseY + row)?.translateToString(false, 0, cols) ?? '',
    );
  }

  /** The visible rows as one string, without trailing spaces. */
  text(): string {
    return this.lines()
      .map((line) => line.trimEnd())
      .join('\n');
  }

  cell(column: number, row: number): ShownCell {
    const buffer = this.terminal.buffer.active;
    const cell = buffer.getLine(buffer.baseY + row)?.getCell(column);
    if (!cell) throw new Error(`The terminal has no cell at column ${column}, row ${row}.`);
    return {
      text: cell.getChars() || (cell.getWidth() === 0 ? '' : ' '),
      color: shownColor(cell.isFgDefault(), cell.isFgRGB(), cell.getFgColor()),
      background: shownColor(cell.isBgDefault(), cell.isBgRGB(), cell.getBgColor()),
      attributes: attributesOf(cell),
    };
  }
}

function shownColor(isDefault: boolean, isRgb: boolean, value: number): ShownColor {
  if (isDefault) return 'default';
  return isRgb ? `#${value.toString(16).padStart(6, '0')}` : value;
}

function attributesOf(cell: IBufferCell): string[] {
  const flags = {
    blink: cell.isBlink(),
    bold: cell.isBold(),
    dim: cell.isDim(),
    italic: cell.isItalic(),
    reverse: cell.isInverse(),
    strike: cell.isStrikethrough(),
    underline: cell.isUnderline(),
  };
  return Object.entries(flags).flatMap(([name, on]) => (on ? [name] : []));
}
