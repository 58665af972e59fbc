import { MOST_PIXELS } from '@ttycade/graphics';

const LIMITS = {
  layers: 4096,
  tilesets: 4096,
  tags: 4096,
  'levels of groups': 32,
  'layers times frames': 2 ** 20,
  'pixels in one cel': MOST_PIXELS,
  'pixels in tilesets': MOST_PIXELS,
  'pixels in nested groups': MOST_PIXELS,
  'pixels to draw in all layers and frames': 4 * MOST_PIXELS,
};

export function checkLimit(what: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[what]) return;
  throw new Error(`Too many ${what}: ${count}, and the limit is ${LIMITS[what]}. Flatten layers, or split the file.`);
}
