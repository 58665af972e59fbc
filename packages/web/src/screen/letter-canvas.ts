import { ATTRIBUTES, BACKGROUND, CELL, CODE, FOREGROUND, SPACE, textOf, WIDE } from '@ttycade/graphics';
import { CELL_HEIGHT, CELL_WIDTH, type CellPicture, isInFont, type Mask, RIGHT_HALF } from '@ttycade/raster';

const MOST_CACHED = 4096;
const FONT_PIXELS = 14;
const BASELINE = 13;
const RULES = [
  [ATTRIBUTES.underline.bit, 14],
  [ATTRIBUTES.strike.bit, 8],
];

/**
 * Letters at the device's own resolution, over the enlarged pixels. Their strokes stay even at any scale, and what
 * the built-in font lacks comes from the browser's fonts.
 */
export class LetterCanvas {
  readonly #picture: CellPicture;
  readonly #context: CanvasRenderingContext2D;
  readonly #scale: number;
  /** What each cell shows here, if anything. */
  readonly #texts: (string | undefined)[];
  /** Null for a glyph that the built-in font lacks. */
  readonly #paths = new Map<number, Path2D | null>();

  constructor(canvas: HTMLCanvasElement, picture: CellPicture, cellWidth: number) {
    this.#picture = picture;
    this.#scale = cellWidth / CELL_WIDTH;
    this.#texts = new Array(picture.cells.length / CELL);
    canvas.width = picture.width * this.#scale;
    canvas.height = picture.height * this.#scale;
    this.#context = canvas.getContext('2d') as CanvasRenderingContext2D;
  }

  /** Graphemes that the font lacks may share one glyph, so a cell can change while its numbers do not. */
  isStale(cell: number): boolean {
    return this.#texts[cell] !== this.#textAt(cell);
  }

  paint(cell: number): void {
    const { cells, columns } = this.#picture;
    const at = cell * CELL;
    const isLetter = !isPicture(cells[at] & CODE);
    if (!isLetter && this.#texts[cell] === undefined) return;
    const [context, scale] = [this.#context, this.#scale];
    const [x, y] = [(cell % columns) * CELL_WIDTH, Math.floor(cell / columns) * CELL_HEIGHT];
    const text = isLetter ? this.#textAt(cell) : undefined;
    this.#texts[cell] = text;
    context.setTransform(scale, 0, 0, scale, x * scale, y * scale);
    if (text === undefined) {
      context.clearRect(0, 0, CELL_WIDTH, CELL_HEIGHT);
      return;
    }
    context.fillStyle = cssOf(cells[at + BACKGROUND]);
    context.fillRect(0, 0, CELL_WIDTH, CELL_HEIGHT);
    context.fillStyle = cssOf(cells[at + FOREGROUND]);
    const path = this.#pathOf(cells[at], text);
    if (path) context.fill(path);
    else this.#write(cells[at], text);
  }

  #textAt(cell: number): string {
    const { cells, screen } = this.#picture;
    const glyph = cells[cell * CELL];
    const head = glyph & RIGHT_HALF ? cell - 1 : cell;
    return screen.textLayer.clusterOf(screen.textLayer.cells[head * CELL]) ?? textOf(glyph);
  }

  #pathOf(glyph: number, text: string): Path2D | null {
    let path = this.#paths.get(glyph);
    if (path === undefined) {
      path = isInFont(text) ? pathOf(this.#picture.maskOf(glyph)) : null;
      if (this.#paths.size >= MOST_CACHED) this.#paths.clear();
      this.#paths.set(glyph, path);
    }
    return path;
  }

  #write(glyph: number, text: string): void {
    const context = this.#context;
    const width = glyph & WIDE ? 2 * CELL_WIDTH : CELL_WIDTH;
    const style = `${glyph & ATTRIBUTES.italic.bit ? 'italic' : ''} ${glyph & ATTRIBUTES.bold.bit ? 'bold' : ''}`;
    context.save();
    context.beginPath();
    context.rect(0, 0, CELL_WIDTH, CELL_HEIGHT);
    context.clip();
    context.font = `${style} ${FONT_PIXELS}px monospace`;
    context.textAlign = 'center';
    context.fillText(text, glyph & RIGHT_HALF ? 0 : width / 2, BASELINE, width);
    for (const [bit, row] of RULES) if (glyph & bit) context.fillRect(0, row, CELL_WIDTH, 1);
    context.restore();
  }
}

/** Spaces, blocks, braille, octants and sextants. */
function isPicture(code: number): boolean {
  const isWithin = (first: number, last: number): boolean => code >= first && code <= last;
  return (
    code === SPACE ||
    isWithin(0x2580, 0x259f) ||
    isWithin(0x2800, 0x28ff) ||
    isWithin(0x1cd00, 0x1cde5) ||
    isWithin(0x1fb00, 0x1fb3b)
  );
}

function pathOf(mask: Mask): Path2D {
  const path = new Path2D();
  mask.forEach((row, y) => {
    for (let x = 0; x < CELL_WIDTH; x++) if ((row >> x) & 1) path.rect(x, y, 1, 1);
  });
  return path;
}

export function cssOf(color: number): string {
  return `rgb(${color & 255},${(color >> 8) & 255},${(color >> 16) & 255})`;
}
