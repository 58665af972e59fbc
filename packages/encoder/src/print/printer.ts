import type { ColorDepth } from '@ttycade/graphics';
import { ByteWriter } from '../writing/byte-writer.ts';
import { Pen } from '../writing/pen.ts';

/** More than a change of both colours and every attribute, and a reset. */
const MOST_STYLE_BYTES = 96;

/** Builds lines of styled text that never move the cursor, so that they can be printed anywhere. */
export class Printer {
  private readonly out = new ByteWriter();
  private readonly pen = new Pen(this.out);
  private readonly decoder = new TextDecoder();
  private readonly lines: string[] = [];
  private column = 0;

  /** What reaches past `columns` is left out. */
  constructor(
    readonly depth: ColorDepth,
    private readonly columns = Number.POSITIVE_INFINITY,
  ) {}

  get text(): string {
    return this.lines.join('\n');
  }

  /** Adds text that covers `cells` cells, in two inks. */
  write(text: string, cells: number, foreground: number, background: number, attributes = 0): void {
    this.column += cells;
    if (this.column > this.columns) return;
    this.out.reserve(MOST_STYLE_BYTES + text.length * 4);
    if (this.depth !== 'none') this.pen.style(attributes, foreground, background);
    for (const character of text) this.out.codePoint(character.codePointAt(0) ?? 0);
  }

  endLine(): void {
    this.pen.lift();
    this.column = 0;
    this.lines.push(this.decoder.decode(this.out.take()));
  }
}
