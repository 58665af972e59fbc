import { Bitmap } from '@ttycade/graphics';
import type { Budget } from '../map/budget.ts';
import { remember } from '../map/remember.ts';

const MOST_PIECES = 2 ** 22;
const MOST_STACKS = 2 ** 18;

/** A picture, at some place from a square's corner, over the stack numbered `below`. */
interface Stack {
  readonly below: number;
  readonly image: Bitmap;
  readonly x: number;
  readonly y: number;
  readonly opacity: number;
}

/**
 * LDtk stacks tiles, and lets them straddle squares, where a grid holds one tile in each. So each square gets one
 * picture of all that covers it, and squares that are covered alike share theirs.
 */
export class Stacks {
  /** The number of each square's stack, row by row. 0 is the empty one. */
  readonly squares: Uint32Array;
  readonly #columns: number;
  readonly #rows: number;
  readonly #size: number;
  readonly #budget: Budget;
  readonly #stacks: Stack[] = [];
  readonly #numbers = new Map<Bitmap, Map<string, number>>();
  readonly #pictures = new Map<number, Bitmap>();
  #pieces = 0;

  constructor(columns: number, rows: number, size: number, budget: Budget) {
    this.squares = new Uint32Array(columns * rows);
    this.#columns = columns;
    this.#rows = rows;
    this.#size = size;
    this.#budget = budget;
  }

  add(image: Bitmap, left: number, top: number, opacity: number): void {
    const size = this.#size;
    const numbers = remember(this.#numbers, image, () => new Map<string, number>());
    const firstColumn = Math.max(0, Math.floor(left / size));
    const endColumn = Math.min(this.#columns, Math.ceil((left + image.width) / size));
    const endRow = Math.min(this.#rows, Math.ceil((top + image.height) / size));
    if (firstColumn >= endColumn) return;
    for (let row = Math.max(0, Math.floor(top / size)); row < endRow; row++) {
      for (let column = firstColumn; column < endColumn; column++) {
        this.#count();
        const at = row * this.#columns + column;
        const [below, x, y] = [this.squares[at], left - column * size, top - row * size];
        this.squares[at] = remember(numbers, `${below} ${x} ${y} ${opacity}`, () =>
          this.#stacks.push({ below, image, x, y, opacity }),
        );
      }
    }
  }

  picture(number: number): Bitmap | undefined {
    if (number === 0) return undefined;
    return remember(this.#pictures, number, () => {
      const pile: Stack[] = [];
      for (let at = number; at > 0; at = this.#stacks[at - 1].below) {
        this.#budget.takePixels(this.#size, this.#size);
        pile.push(this.#stacks[at - 1]);
      }
      const picture = new Bitmap(this.#size, this.#size);
      for (const { image, x, y, opacity } of pile.reverse()) picture.blit(image, x, y, { opacity });
      return picture;
    });
  }

  #count(): void {
    if (++this.#pieces > MOST_PIECES) {
      throw new Error(`Its tiles cover more than the limit of ${MOST_PIECES} squares. Split the level.`);
    }
    if (this.#stacks.length > MOST_STACKS) {
      throw new Error(`Its tiles overlap in more than the limit of ${MOST_STACKS} ways. Split the level.`);
    }
  }
}
