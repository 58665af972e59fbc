/** The index that leaves a pixel as the frame before had it. */
export const UNCHANGED = 0;
const MOST_COLORS = 255;
const SHIFTS = [0, 8, 16];

/** One frame's colours, and the index of each colour that was asked for. */
export interface Palette {
  readonly colors: readonly number[];
  readonly indexOf: ReadonlyMap<number, number>;
}

interface Box {
  readonly colors: number[];
  /** The channel in which the colours differ most, and by how much. */
  readonly shift: number;
  readonly low: number;
  readonly range: number;
}

/** Exact for up to 255 colours. Past that, near ones share their mean. */
export function paletteOf(wanted: ReadonlySet<number>): Palette {
  const groups = wanted.size <= MOST_COLORS ? Array.from(wanted, (color) => [color]) : cluster([...wanted]);
  const indexOf = new Map<number, number>();
  groups.forEach((group, index) => {
    for (const color of group) indexOf.set(color, index + 1);
  });
  return { colors: [0, ...groups.map(meanOf)], indexOf };
}

/** Halves the widest box until there are enough, which keeps the worst error small. */
function cluster(colors: number[]): number[][] {
  const boxes = [boxOf(colors)];
  while (boxes.length < MOST_COLORS) {
    const widest = boxes.reduce((best, box) => (box.range > best.range ? box : best));
    const { shift, low, range } = widest;
    const halves: number[][] = [[], []];
    for (const color of widest.colors) halves[Number(((color >> shift) & 255) > low + range / 2)].push(color);
    boxes.splice(boxes.indexOf(widest), 1, ...halves.map(boxOf));
  }
  return boxes.map((box) => box.colors);
}

function boxOf(colors: number[]): Box {
  let box = { colors, shift: 0, low: 0, range: -1 };
  for (const shift of SHIFTS) {
    let [low, high] = [255, 0];
    for (const color of colors) {
      low = Math.min(low, (color >> shift) & 255);
      high = Math.max(high, (color >> shift) & 255);
    }
    if (high - low > box.range) box = { colors, shift, low, range: high - low };
  }
  return box;
}

function meanOf(colors: readonly number[]): number {
  return SHIFTS.reduce((mean, shift) => {
    const sum = colors.reduce((total, color) => total + ((color >> shift) & 255), 0);
    return mean | (Math.round(sum / colors.length) << shift);
  }, 0);
}
