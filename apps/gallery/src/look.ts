import type { CellRect, Rect, View } from 'ttycade';

export const NIGHT = '#14121f';
export const SLATE = '#262338';
export const MUTED = '#8b87a6';
export const PAPER = '#e8e6f2';
export const GOLD = '#ffcf5c';
export const CORAL = '#ff6b7a';
export const MINT = '#5fe3a1';
export const SKY = '#5cc8ff';
export const LILAC = '#b794ff';

/** The pixels that a page has: all but the top and bottom rows, which hold its title and its keys. */
export function stageOf({ width, height }: View): Rect {
  return { x: 0, y: 2, width, height: height - 4 };
}

/** The cells of one place in a grid that fills the stage, counted along the rows. */
export function slotOf(view: View, across: number, down: number, index: number): CellRect {
  const edge = (place: number): number => Math.round((view.columns * place) / across);
  const column = edge(index % across);
  const rows = Math.floor((view.rows - 2) / down);
  const top = Math.floor((view.rows - rows * down) / 2);
  return { column, row: top + Math.floor(index / across) * rows, columns: edge((index % across) + 1) - column, rows };
}
