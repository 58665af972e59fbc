import type { Line } from '../lines.ts';

/** One page of the inspector. */
export interface Pane {
  readonly title: string;
  /** At most `rows` lines, for text `width` cells wide. */
  lines(width: number, rows: number): Line[];
  /** Moves by some lines; by an infinite number, to either end. */
  scroll(lines: number): void;
}
