import { ByteWriter } from '../writing/byte-writer.ts';
import { Pen } from '../writing/pen.ts';

/** More than a change of both colours and a reset. */
const MOST_STYLE_BYTES = 64;

/** Builds lines of coloured text that never move the cursor, so that they can be printed anywhere. */
export class Printer {
  private readonly out = new ByteWriter();
  private readonly pen = new Pen(this.out);
  private readonly decoder = new TextDecoder();

  /** Adds code points in two inks. */
  write(codes: readonly number[], foreground: number, background: number): void {
    this.out.reserve(MOST_STYLE_BYTES + codes.length * 4);
    this.pen.style(0, foreground, background);
    for (const code of codes) this.out.codePoint(code);
  }

  takeLine(): string {
    this.pen.lift();
    return this.decoder.decode(this.out.take());
  }
}
