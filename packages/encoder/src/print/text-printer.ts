import { BACKGROUND, type Color, FOREGROUND, isWide, layOut, type Text, textOf, toPixel } from '@ttycade/graphics';
import { Composer, Surface, specOf } from '@ttycade/render';
import type { Printer } from './printer.ts';

/** A string is measured only as far as a screen can reach, so a longer one goes in pieces, cut where a letter starts. */
const PIECE = /.{1,4000}(?=[\p{L}\p{N}\p{P} ]|$)|.{1,4000}/gsu;
const LETTER = 'x'.charCodeAt(0);

/** Prints styled text of any length, in the inks that a screen would choose for it. */
export class TextPrinter {
  private readonly sample = new Surface({ columns: 1, rows: 1, mode: 'cell' });
  private readonly composer: Composer;

  constructor(
    private readonly printer: Printer,
    private readonly background: Color,
  ) {
    this.composer = new Composer(this.sample.pixels, this.sample.textLayer, specOf('cell'), printer.depth);
  }

  /** `onLineEnd` is called after each line, the last too. */
  write(text: Text, onLineEnd?: () => void): void {
    const { printer, composer } = this;
    for (const { letters, brushes } of layOut(inPieces(text), {})) {
      letters.forEach((letter, at) => {
        const { attributes, color, background, unseen } = brushes[at];
        if (brushes[at] !== brushes[at - 1]) this.chooseInks(color, background);
        const [shown, cells] = unseen ? [' ', 1] : [textOf(letter), isWide(letter) ? 2 : 1];
        if (shown) printer.write(shown, cells, composer.cells[FOREGROUND], composer.cells[BACKGROUND], attributes);
      });
      onLineEnd?.();
    }
  }

  private chooseInks(color: number, background: number): void {
    this.sample.clear(this.background);
    this.sample.textLayer.put(0, 0, LETTER, color, background);
    this.composer.composeRow(0, toPixel(this.background));
  }
}

function inPieces(text: Text): Text {
  if (typeof text === 'string') return text.match(PIECE) ?? '';
  if (Array.isArray(text)) return text.map(inPieces);
  return typeof text === 'object' && text !== null && 'text' in text ? { ...text, text: inPieces(text.text) } : text;
}

/** Whether a value is text at its top level. What is within is checked as it is laid out. */
export function isText(value: unknown): value is Text {
  if (typeof value !== 'object') return typeof value === 'string' || typeof value === 'number';
  // `Cells` have a method of that name.
  return Array.isArray(value) || (value !== null && Object.hasOwn(value, 'text'));
}
