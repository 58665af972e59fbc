import { applyFilters, art, Bitmap, createRandom, defineFilter, mix, pixelText, shadow } from 'ttycade';

// In pixels. A cell of the terminal is one wide and two high.
export const WIDTH = 80;
export const HEIGHT = 46;
export const SEA_LEVEL = 40;

export const COLORS = {
  sky: '#10143a',
  horizon: '#3d2a63',
  sea: '#14295c',
  foam: '#8fd3f4',
  gold: '#ffc93c',
  heart: '#ff6b81',
  text: '#f4f1ff',
  hint: '#a9a6d8',
};

export const boat = art(
  `
  .....mr....
  ....wm.....
  ...wwmw....
  ..wwwmww...
  .wwwwmwww..
  .....m.....
  hhhhhhhhhhh
  .ddddddddd.
  `,
  { w: COLORS.text, r: COLORS.heart, m: '#c9a27a', h: '#e8853d', d: '#b0552b' },
);

export const star = art(
  `
  ..#..
  .###.
  ##o##
  .###.
  ..#..
  `,
  { '#': COLORS.gold, o: 'white' },
);

const moon = art(
  `
  ..###.
  .##...
  ##....
  ##....
  ###..#
  .####.
  `,
  { '#': '#cfc8f2' },
);

export const heading = applyFilters(pixelText('STARFALL', { color: COLORS.gold, scale: 2 }), [shadow('#b0552b', 0, 1)]);

/** A filter changes how a sprite or the screen looks. This one brightens and dims, in steps. */
export const twinkle = defineFilter({
  name: 'twinkle',
  settings: (speed: number = 8) => ({ speed }),
  moment: (seconds, { speed }) => Math.round(2 + 2 * Math.sin(seconds * speed)),
  color: (color, _settings, step) => mix(color, '#fff6d5', step * 0.15),
});

export const night = paintNight();

function paintNight(): Bitmap {
  const picture = new Bitmap(WIDTH, HEIGHT).map((_, _x, y) =>
    y < SEA_LEVEL ? mix(COLORS.sky, COLORS.horizon, (y / SEA_LEVEL) ** 2) : COLORS.sea,
  );
  const random = createRandom(7);
  for (let x = 1; x < WIDTH; x += 5) {
    picture.fillRect(x, random.int(2, SEA_LEVEL - 12), 1, 1, '#b8c0ff30');
    picture.fillRect(x, random.int(SEA_LEVEL, HEIGHT - 1), 4, 1, '#8fd3f418');
  }
  picture.blit(moon, 68, 22);
  return picture;
}
