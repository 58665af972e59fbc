import { CELL_HEIGHT, CELL_WIDTH } from '@ttycade/raster';
import { Bitmap } from 'ttycade';
import { drawn } from './shots.ts';

export type Captioned = readonly [caption: string, picture: Bitmap];

const PAPER = '#22252e';
const GAP = 8;

/** Pictures of one size in rows, each over its caption. */
export function sheet(items: readonly Captioned[], perRow = items.length): Bitmap {
  const [[, { width, height }]] = items;
  const [across, down] = [width + GAP, height + CELL_HEIGHT + 2 * GAP];
  const whole = new Bitmap(GAP + perRow * across, GAP + Math.ceil(items.length / perRow) * down);
  whole.fill(PAPER);
  items.forEach(([caption, picture], index) => {
    if (caption.length * CELL_WIDTH > width) throw new Error(`The caption "${caption}" is wider than its picture.`);
    const [x, y] = [GAP + (index % perRow) * across, GAP + Math.floor(index / perRow) * down];
    const label = drawn(caption.length, 1, (screen) =>
      screen.text(0, 0, caption, { color: 'white', background: PAPER }),
    );
    whole.blit(picture, x, y);
    whole.blit(label, x + (width - label.width) / 2, y + height + GAP / 2);
  });
  return whole;
}
