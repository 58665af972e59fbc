import type { Vector } from '@ttycade/core';

/** Whole pixels. The right and bottom edges lie outside. */
export interface Window {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Takes the pixels of row `y` from `left` up to, but not including, `right`. */
export type Span = (y: number, left: number, right: number) => void;

/** Gives a shape's spans, in time that depends on the window, not on the shape. They may overlap or pass its edges. */
export type Tracer = (window: Window, span: Span) => void;

const MOST_POINTS = 2 ** 20;
/** Out to here, a double still has bits to spare for fractions of a pixel. */
const FAR = 2 ** 40;
const EVERYWHERE: Window = { left: -FAR, top: -FAR, right: FAR, bottom: FAR };

/**
 * A set of pixels, made by one of the functions of `shape`. Draw it, or iterate it for its points: each comes once, and
 * those of a line or curve come in order from its start. Iterating more than 1,048,576 points is refused.
 * @example const blocked = [...shape.line(guard, player)].some(isWall);
 */
export class Shape implements Iterable<Vector> {
  /** @internal */
  constructor(private readonly tracer: Tracer) {}

  /** @internal The spans inside a window. A pixel may come more than once. */
  trace(window: Window, span: Span): void {
    this.tracer(window, (y, from, to) => {
      const left = Math.max(from, window.left);
      const right = Math.min(to, window.right);
      if (y >= window.top && y < window.bottom && left < right) span(y, left, right);
    });
  }

  *[Symbol.iterator](): Iterator<Vector> {
    const rows = new Map<number, Set<number>>();
    const spans = this.allSpans();
    for (let at = 0; at < spans.length; at += 3) {
      const y = spans[at];
      const seen = rows.get(y) ?? new Set();
      rows.set(y, seen);
      for (let x = spans[at + 1]; x < spans[at + 2]; x++) {
        // Adding 0 turns -0 into 0, which tests and map keys would tell apart.
        if (!seen.has(x)) yield { x: x + 0, y: y + 0 };
        seen.add(x);
      }
    }
  }

  private allSpans(): number[] {
    let count = 0;
    this.tracer(EVERYWHERE, (_, left, right) => {
      // An empty span still took time.
      count += right - left || 1;
      if (count > MOST_POINTS) {
        throw new Error(`This shape has too many points to list (over ${MOST_POINTS}). Make it smaller, or draw it.`);
      }
    });
    const spans: number[] = [];
    this.trace(EVERYWHERE, (y, left, right) => spans.push(y, left, right));
    return spans;
  }
}

/** An outline that has an inside. */
export class ClosedShape extends Shape {
  /** @internal */
  constructor(
    outline: Tracer,
    private readonly inside: Tracer,
  ) {
    super(outline);
  }

  /**
   * The outline and all within it.
   * @example screen.pixels.draw(shape.circle(sun, 6).filled(), 'gold');
   */
  filled(): Shape {
    return new Shape(this.inside);
  }
}
