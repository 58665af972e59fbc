import { CELL_HEIGHT, CELL_WIDTH, type Mask, maskOfArt, maskWhere } from './mask.ts';

const FIRST_BOX = 0x2500;
const [NONE, HEAVY, DOUBLE] = [0, 2, 3];
const [MIDDLE_X, MIDDLE_Y] = [3, 8];

/** For each character from U+2500, its left, right, upper and lower arm: 0 none, 1 light, 2 heavy, 3 double. */
const ARMS = [
  '1100 2200 0011 0022 1100 2200 0011 0022 1100 2200 0011 0022 0101 0201 0102 0202', // ─━│┃┄┅┆┇┈┉┊┋┌┍┎┏
  '1001 2001 1002 2002 0110 0210 0120 0220 1010 2010 1020 2020 0111 0211 0121 0112', // ┐┑┒┓└┕┖┗┘┙┚┛├┝┞┟
  '0122 0221 0212 0222 1011 2011 1021 1012 1022 2021 2012 2022 1101 2101 1201 2201', // ┠┡┢┣┤┥┦┧┨┩┪┫┬┭┮┯
  '1102 2102 1202 2202 1110 2110 1210 2210 1120 2120 1220 2220 1111 2111 1211 2211', // ┰┱┲┳┴┵┶┷┸┹┺┻┼┽┾┿
  '1121 1112 1122 2121 1221 2112 1212 2221 2212 2122 1222 2222 1100 2200 0011 0022', // ╀╁╂╃╄╅╆╇╈╉╊╋╌╍╎╏
  '3300 0033 0301 0103 0303 3001 1003 3003 0310 0130 0330 3010 1030 3030 0311 0133', // ═║╒╓╔╕╖╗╘╙╚╛╜╝╞╟
  '0333 3011 1033 3033 3301 1103 3303 3310 1130 3330 3311 1133 3333 0101 1001 1010', // ╠╡╢╣╤╥╦╧╨╩╪╫╬╭╮╯
  '0110 0000 0000 0000 1000 0010 0100 0001 2000 0020 0200 0002 1200 0012 2100 0021', // ╰╱╲╳╴╵╶╷╸╹╺╻╼╽╾╿
].flatMap((line) => line.split(' '));

/** The characters with 2, 3 and 4 dashes to a cell. */
const DASHED = ['╌╍╎╏', '┄┅┆┇', '┈┉┊┋'];

const ARCS: Record<string, Mask> = {
  '╭': maskOfArt(['......##', '....##..', '....#...', ...Array(5).fill('...#....')], MIDDLE_Y),
  '╮': maskOfArt(['#.......', '.##.....', '..#.....', ...Array(5).fill('...#....')], MIDDLE_Y),
  '╯': maskOfArt([...Array(6).fill('...#....'), '..#.....', '.##.....', '#.......'], 0),
  '╰': maskOfArt([...Array(6).fill('...#....'), '....#...', '....##..', '......##'], 0),
};

/** Lines, corners and junctions. */
export function boxMask(character: string): Mask | undefined {
  const arms = ARMS[character.charCodeAt(0) - FIRST_BOX];
  if (!arms) return undefined;
  if (character in ARCS) return ARCS[character];
  const [left, right, up, down] = Array.from(arms, Number);
  const dashes = DASHED.findIndex((group) => group.includes(character)) + 2;
  return maskWhere((column, row) => {
    const along = left === NONE ? row / CELL_HEIGHT : column / CELL_WIDTH;
    if (dashes > 1 && (along * dashes) % 1 >= 0.5) return false;
    const [x, y] = [column - MIDDLE_X, row - MIDDLE_Y];
    return (
      inArm(-x, y, [left, right], [up, down]) ||
      inArm(x, y, [right, left], [up, down]) ||
      inArm(-y, x, [up, down], [left, right]) ||
      inArm(y, x, [down, up], [left, right])
    );
  });
}

/** Whether a pixel, `out` from the middle along an arm and `aside` from its axis, is part of that arm. */
function inArm(out: number, aside: number, [weight, opposite]: number[], crossing: number[]): boolean {
  if (weight === NONE) return false;
  if (weight === DOUBLE) {
    // Each stroke stops at a double arm on its own side, and otherwise goes on to meet the far one.
    const near = crossing[aside < 0 ? 0 : 1];
    return Math.abs(aside) === 1 && out >= (near === DOUBLE ? 1 : crossing.includes(DOUBLE) ? -1 : 0);
  }
  if (Math.abs(aside) > (weight === HEAVY ? 1 : 0)) return false;
  if (opposite === NONE && crossing.every((arm) => arm === DOUBLE)) return out >= 1;
  return out >= (crossing.some((arm) => arm >= HEAVY) ? -1 : 0);
}
