import { art, type Bitmap } from 'ttycade';

const LEGEND = { r: 0xff0000, g: 0x00ff00, b: 0x0000ff, w: 0xffffff, k: 0x000000 };

/** A bitmap from rows of letters, with a space between rows. */
export const picture = (rows: string) => art(rows.split(' '), LEGEND);

/** The reverse of `picture`. Any other colour is a question mark. */
export function spell(image: Bitmap) {
  const letter = (color) =>
    color >>> 24 === 255 ? '.' : (Object.keys(LEGEND).find((key) => LEGEND[key] === color) ?? '?');
  const row = (y) => Array.from({ length: image.width }, (_, x) => letter(image.get(x, y))).join('');
  return Array.from({ length: image.height }, (_, y) => row(y)).join(' ');
}
