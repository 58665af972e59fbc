import { Bitmap, type Color, channels, rgb, toPixel } from '@ttycade/graphics';
import { defineFilter } from '../chain/filter.ts';
import { recolor } from '../chain/step.ts';
import { isFlag, isNumber, isOneOf } from './checks.ts';
import { build, pixelAt } from './pixels.ts';

const AXES = ['vertical', 'horizontal'] as const;

/** The image with a ring of `ink` round every shape, one pixel larger on each side. */
function ringed(image: Bitmap, ink: number, corners: boolean): Bitmap {
  const has = (x: number, y: number): boolean => pixelAt(image, x - 1, y - 1) >>> 24 !== 0;
  return build(image.width + 2, image.height + 2, (x, y) => {
    if (has(x, y)) return pixelAt(image, x - 1, y - 1);
    if (has(x - 1, y) || has(x + 1, y) || has(x, y - 1) || has(x, y + 1)) return ink;
    return corners && (has(x - 1, y - 1) || has(x + 1, y - 1) || has(x - 1, y + 1) || has(x + 1, y + 1)) ? ink : 0;
  });
}

/** A line one pixel wide round the shape. `corners` adds the diagonal neighbours. @example Filters([outline('red')]) */
export const outline = /* @__PURE__ */ defineFilter({
  name: 'outline',
  settings: (color: Color = 'white', options: { corners?: boolean } = {}) => ({
    color,
    corners: false as boolean,
    ...options,
  }),
  checks: { color: channels, corners: isFlag },
  apply: (image, { color, corners }) => ({ image: ringed(image, toPixel(color), corners), x: -1, y: -1 }),
});

/** A rectangular frame round the image. @example Filters([border('gold', 2)]) */
export const border = /* @__PURE__ */ defineFilter({
  name: 'border',
  settings: (color: Color = 'white', width: number = 1) => ({ color, width }),
  checks: { color: channels, width: isNumber },
  apply(image, { color, width }) {
    const [edge, ink] = [Math.max(0, Math.round(width)), toPixel(color)];
    const framed = build(image.width + 2 * edge, image.height + 2 * edge, (x, y) => {
      const isInside = x >= edge && y >= edge && x < image.width + edge && y < image.height + edge;
      return isInside ? pixelAt(image, x - edge, y - edge) : ink;
    });
    return { image: framed, x: -edge, y: -edge };
  },
});

/** The shape again in one colour, behind it and `x`, `y` away. @example Filters([shadow('black', 2, 1)]) */
export const shadow = /* @__PURE__ */ defineFilter({
  name: 'shadow',
  settings: (color: Color = '#00000080', x: number = 1, y: number = 1) => ({ color, x, y }),
  checks: { color: channels, x: isNumber, y: isNumber },
  apply(image, settings) {
    const [across, down] = [Math.round(settings.x), Math.round(settings.y)];
    const [x, y] = [Math.min(0, across), Math.min(0, down)];
    const { red, green, blue, alpha } = channels(settings.color);
    const shape = image.clone();
    recolor(shape, (old) => (old >>> 24 <= 1 ? settings.color : rgb(red, green, blue, alpha * channels(old).alpha)));
    const both = new Bitmap(image.width + Math.abs(across), image.height + Math.abs(down));
    both.blit(shape, across - x, down - y);
    both.blit(image, -x, -y);
    return { image: both, x, y };
  },
});

/** Adds a mirror image: below if `vertical`, to the right if `horizontal`. @example Filters([reflection('vertical', 0.3)]) */
export const reflection = /* @__PURE__ */ defineFilter({
  name: 'reflection',
  settings: (axis: (typeof AXES)[number] = 'vertical', opacity: number = 0.5) => ({ axis, opacity }),
  checks: { axis: isOneOf(AXES), opacity: isNumber },
  apply(image, { axis, opacity }) {
    const flipY = axis === 'vertical';
    const [x, y] = flipY ? [0, image.height] : [image.width, 0];
    const both = new Bitmap(image.width + x, image.height + y);
    both.blit(image, 0, 0);
    both.blit(image, x, y, { flipX: !flipY, flipY, opacity });
    return { image: both, x: 0, y: 0 };
  },
});
