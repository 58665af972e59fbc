import { COPY } from '@ttycade/core';
import { checkClip } from '../animation/clip.ts';
import { FULLY_LIT, levelOf, REMEMBERED, readFog, type Square, UNSEEN } from './fog.ts';
import { checkTile, type Tile } from './tile.ts';

export const MOST_SQUARES = 4096 * 4096;
const MOST_KINDS = 0xffff;

/** The size of a grid in squares, and of each square in pixels. */
export interface GridSize {
  readonly columns: number;
  readonly rows: number;
  readonly tileWidth: number;
  readonly tileHeight: number;
}

/**
 * Squares that each hold a tile or nothing: at most 16,777,216 squares and 65,535 different tiles at a time.
 *
 * @example
 * world.get(layer, TileLayer).grid.set(column, row, undefined); // break a brick
 */
export class TileGrid implements GridSize {
  readonly columns: number;
  readonly rows: number;
  readonly tileWidth: number;
  readonly tileHeight: number;
  /** @internal The tiles that have been set, after `undefined` for the empty square. */
  readonly kinds: (Tile | undefined)[] = [undefined];
  /** @internal An index into `kinds` for each square, row by row. */
  readonly squares: Uint16Array;
  readonly #indexOf = new Map<Tile | undefined, number>([[undefined, 0]]);
  /** The light on each square. Without it, all are fully lit. */
  #levels: Uint8Array | undefined;

  constructor({ columns, rows, tileWidth, tileHeight }: GridSize) {
    const isValid = [columns, rows, tileWidth - 1, tileHeight - 1].every((size) => Number.isInteger(size) && size >= 0);
    if (!isValid) {
      throw new Error(`A grid needs whole sizes, not ${columns}x${rows} squares of ${tileWidth}x${tileHeight} pixels.`);
    }
    if (columns * rows > MOST_SQUARES) {
      throw new Error(`A grid of ${columns}x${rows} is too large. The limit is ${MOST_SQUARES} squares (4096x4096).`);
    }
    this.columns = columns;
    this.rows = rows;
    this.tileWidth = tileWidth;
    this.tileHeight = tileHeight;
    this.squares = new Uint16Array(columns * rows);
  }

  /** @internal The most pixels by which a tile's picture leaves its square. Not kept, as a tile may be changed in place. */
  get overhang(): number {
    let most = 0;
    for (const tile of this.kinds) {
      if (!tile) continue;
      const offset = Math.max(Math.abs(tile.offsetX ?? 0), Math.abs(tile.offsetY ?? 0));
      if (!Number.isFinite(offset)) continue;
      for (const { width, height } of tile.animation?.frames ?? (tile.image ? [tile.image] : [])) {
        most = Math.max(most, offset + Math.max(0, width - this.tileWidth, height - this.tileHeight));
      }
    }
    return most;
  }

  /** Outside the grid there is no tile. */
  get(column: number, row: number): Tile | undefined {
    return this.#contains(column, row) ? this.kinds[this.squares[(row | 0) * this.columns + (column | 0)]] : undefined;
  }

  /** Outside the grid nothing happens. */
  set(column: number, row: number, tile: Tile | undefined): void {
    if (this.#contains(column, row)) this.squares[(row | 0) * this.columns + (column | 0)] = this.#register(tile);
  }

  /**
   * Lights these squares. Those that were lit before become remembered, and are drawn dim. The rest are not drawn.
   * `brightness` gives each lit square a value from 0 to 1.
   *
   * @example
   * tiles.light(grid.sight(tiles, hero, 8));
   */
  light(squares: Iterable<Square>, brightness: (square: Square) => number = () => 1): void {
    const levels = this.#levels?.slice() ?? new Uint8Array(this.squares.length);
    for (let at = 0; at < levels.length; at++) if (levels[at] > REMEMBERED) levels[at] = REMEMBERED;
    for (const square of squares) {
      const { column, row } = square ?? {};
      if (typeof column !== 'number' || typeof row !== 'number') {
        throw new Error('light() takes a list of squares such as { column: 3, row: 4 }, as grid.sight() gives.');
      }
      if (!this.#contains(column, row)) continue;
      const at = (row | 0) * this.columns + (column | 0);
      levels[at] = Math.max(levels[at], levelOf(brightness(square)));
    }
    this.#levels = levels;
  }

  /** Until `light` is called, every square is lit. Outside the grid, all is unseen. */
  lightAt(column: number, row: number): 'lit' | 'remembered' | 'unseen' {
    const level = this.#contains(column, row) ? this.levelAt((row | 0) * this.columns + (column | 0)) : UNSEEN;
    return level === UNSEEN ? 'unseen' : level === REMEMBERED ? 'remembered' : 'lit';
  }

  /** @internal By an index into `squares`. */
  levelAt(at: number): number {
    return this.#levels ? this.#levels[at] : FULLY_LIT;
  }

  /** What is lit and remembered, as text for a save. Set it to restore that, or to `''` to show the whole grid. */
  get fog(): string {
    return this.#levels?.join('') ?? '';
  }

  set fog(fog: string) {
    this.#levels = readFog(fog, this.squares.length);
  }

  clone(): TileGrid {
    const copy = new TileGrid(this);
    for (const tile of this.kinds) copy.#register(tile);
    copy.squares.set(this.squares);
    copy.#levels = this.#levels?.slice();
    return copy;
  }

  /** @internal */
  [COPY](): TileGrid {
    return this.clone();
  }

  #contains(column: number, row: number): boolean {
    return column >= 0 && row >= 0 && column < this.columns && row < this.rows;
  }

  #register(tile: Tile | undefined): number {
    const known = this.#indexOf.get(tile);
    if (known !== undefined || tile === undefined) return known ?? 0;
    checkTile(tile);
    if (tile.animation) checkClip(tile.class ?? 'of a tile', tile.animation);
    if (this.kinds.length > MOST_KINDS) this.#dropUnused();
    if (this.kinds.length > MOST_KINDS) {
      throw new Error(`A grid holds at most ${MOST_KINDS} different tiles. Make each tile once, and reuse it.`);
    }
    this.#indexOf.set(tile, this.kinds.length);
    return this.kinds.push(tile) - 1;
  }

  /** Without this, a game that makes a new tile for each change would end after a while. */
  #dropUnused(): void {
    const { kinds, squares } = this;
    const old = kinds.splice(1);
    const newIndex = new Uint16Array(MOST_KINDS + 1);
    for (let at = 0; at < squares.length; at++) {
      const index = squares[at];
      if (index > 0) squares[at] = newIndex[index] ||= kinds.push(old[index - 1]) - 1;
    }
    this.#indexOf.clear();
    for (const [index, tile] of kinds.entries()) this.#indexOf.set(tile, index);
  }
}
