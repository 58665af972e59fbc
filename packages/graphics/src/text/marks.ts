// A mark tells how a cell came to be written, which a magnified picture needs to lay it out again. It is one integer:
// these flags, and above them the distance in half cells to the point that the cell's line of text is aligned on.

export const MARKS = {
  left: 1,
  right: 2,
  top: 4,
  bottom: 8,
  /** The sides of a box that the cell lies on. */
  sides: 15,
  /** The cell is in a box. Like its sides, this outlasts what is written there later. */
  boxed: 16,
  /** The character is the box's own border or fill. */
  frame: 32,
  aligned: 64,
} as const;

export const BOX_MARKS = MARKS.sides | MARKS.boxed;
const FLAG_BITS = 8;
const FLAGS = 2 ** FLAG_BITS - 1;

/** The mark for a letter at `column`, of a line that is aligned on `anchor`. */
export function alignedOn(anchor: number, column: number): number {
  return MARKS.aligned | (Math.round(2 * (anchor - column)) << FLAG_BITS);
}

/** The point that the letter at `column` is aligned on, or -1 if it is from no line of text. */
export function anchorOf(mark: number, column: number): number {
  return mark & MARKS.aligned ? Math.max(0, column + (mark >> FLAG_BITS) / 2) : -1;
}

/** The mark of a cell that is mirrored left to right. `width` is its character's, in cells. */
export function mirroredAcross(mark: number, width: number): number {
  const flags = withSides(mark & FLAGS, MARKS.right, MARKS.left, MARKS.top, MARKS.bottom);
  return mark & MARKS.aligned ? flags | ((2 * width - (mark >> FLAG_BITS)) << FLAG_BITS) : flags;
}

export function mirroredDown(mark: number): number {
  return withSides(mark, MARKS.left, MARKS.right, MARKS.bottom, MARKS.top);
}

/** A line of text that is turned on its side is a line no more, so only the box is kept. */
export function turnedClockwise(mark: number): number {
  return withSides(mark & (BOX_MARKS | MARKS.frame), MARKS.top, MARKS.bottom, MARKS.right, MARKS.left);
}

/** Each of the four arguments is the side that its namesake becomes. */
function withSides(mark: number, left: number, right: number, top: number, bottom: number): number {
  const across = (mark & MARKS.left && left) | (mark & MARKS.right && right);
  return (mark & ~MARKS.sides) | across | (mark & MARKS.top && top) | (mark & MARKS.bottom && bottom);
}
