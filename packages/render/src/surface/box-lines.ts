export const [LEFT, RIGHT, UP, DOWN] = [1, 2, 4, 8];

/** The arms of each character in a family, in order. */
const ARMS = [3, 12, 10, 9, 6, 5, 14, 13, 11, 7, 15];
const FAMILIES = ['─│┌┐└┘├┤┬┴┼', '─│╭╮╰╯', '━┃┏┓┗┛┣┫┳┻╋', '═║╔╗╚╝╠╣╦╩╬', '═│╒╕╘╛╞╡╤╧╪', '─║╓╖╙╜╟╢╥╨╫'];

/** A line-drawing character: where it reaches, and the characters that carry it on. */
export interface BoxLine {
  readonly arms: number;
  readonly across: number;
  readonly down: number;
}

export const BOX_LINES: ReadonlyMap<number, BoxLine> = new Map(
  FAMILIES.flatMap((family) =>
    [...family].map((each, index): [number, BoxLine] => [
      each.charCodeAt(0),
      { arms: ARMS[index], across: family.charCodeAt(0), down: family.charCodeAt(1) },
    ]),
  ),
);
