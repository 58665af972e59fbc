import { couldBeF3 } from '../decode/csi-keys.ts';
import type { Reply } from '../decode/replies.ts';

type Position = Extract<Reply, { to: 'cursor' }>;
type Question = 'size' | 'utf8' | 'ambiguous';

export const REPORT = '\x1b[6n';
/** Read byte by byte, neither sample holds a control code that moves the cursor or starts a sequence. */
const QUERIES: Readonly<Record<Question, string>> = {
  // The cursor stops at the edges.
  size: `\x1b[9999;9999H${REPORT}`,
  // Two bytes, and one cell in every terminal that reads UTF-8.
  utf8: `\x1b[8më\x1b[m${REPORT}`,
  ambiguous: `\x1b[8m─\x1b[m${REPORT}`,
};
/** In a narrower window the edge would stop the cursor, whatever a sample's width. */
const LEAST_COLUMNS = 3;
/** Three bytes, each misread as a wide character. */
const MOST_SAMPLE_CELLS = 6;

/** Measures a terminal by asking where its cursor has got to. What has not been measured is undefined. */
export class Ruler {
  size: { readonly columns: number; readonly rows: number } | undefined;
  utf8: boolean | undefined;
  wideAmbiguous: boolean | undefined;
  #awaited: Question[] = [];
  #hasRoom = false;
  #sampleCells = 0;

  get isWaiting(): boolean {
    return this.#awaited.length > 0;
  }

  /** Whether a report can be the next answer. If not, it is F3 with a modifier or a lock, which has the same form. */
  awaits(column: number, row: number, windowColumns: number): boolean {
    if (!this.isWaiting) return false;
    if (row > 1 || !couldBeF3(column)) return true;
    return this.#awaited[0] === 'size' ? column === windowColumns : column - 1 <= MOST_SAMPLE_CELLS;
  }

  /** The queries to send. They move the cursor, and leave hidden text at `home` for the caller to erase. */
  ask(home: string, ...questions: Question[]): string {
    this.#awaited = questions;
    return questions.map((question) => (question === 'size' ? '' : home) + QUERIES[question]).join('');
  }

  note({ column, row }: Position): void {
    const question = this.#awaited.shift();
    if (question === 'size') {
      this.#hasRoom = column >= LEAST_COLUMNS;
      // The first row is no proof of a size: the cursor may not have moved.
      if (row > 1 && column > 0) this.size = { columns: column, rows: row };
    } else if (question === 'utf8') this.#sampleCells = column - 1;
    else if (question === 'ambiguous' && this.#hasRoom) {
      this.utf8 = this.#sampleCells === 1;
      this.wideAmbiguous = this.utf8 && column - 1 === 2;
    }
  }

  /** Replies come in order, so once a later query is answered these never will be. */
  giveUp(): void {
    this.#awaited = [];
  }
}
