import type { ByteWriter } from './byte-writer.ts';
import { Pen } from './pen.ts';

/**
 * Keeps the shorter of two ways to send the same cells. Both are really written, so no estimate can be wrong, and
 * the second stops as soon as it is the longer, so a good first way costs little time to confirm.
 */
export class Contest {
  private start = 0;
  private middle = 0;
  private readonly penAtStart: Pen;
  private readonly penAfterFirst: Pen;

  constructor(
    private readonly out: ByteWriter,
    private readonly pen: Pen,
  ) {
    this.penAtStart = new Pen(out);
    this.penAfterFirst = new Pen(out);
  }

  begin(): void {
    this.start = this.out.length;
    this.penAtStart.copy(this.pen);
  }

  /** Takes back what was written since `begin`. */
  restart(): void {
    this.out.length = this.start;
    this.pen.copy(this.penAtStart);
  }

  /** Starts another way. Returns the length of output at which it has taken `times` the bytes of the best so far. */
  challenge(times: number): number {
    this.middle = this.out.length;
    this.penAfterFirst.copy(this.pen);
    this.pen.copy(this.penAtStart);
    return this.middle + (((this.middle - this.start) * times) | 0);
  }

  /** Returns the bytes of the way that was kept, which may be challenged again. */
  keepShorter(): number {
    const { out, start, middle } = this;
    if (out.length - middle <= middle - start) out.remove(start, middle);
    else {
      out.length = middle;
      this.pen.copy(this.penAfterFirst);
    }
    return out.length - start;
  }
}
