// Reference scenes for renderer benchmarks: 200x100 RGBA pixels, shown as 200x50 half-block cells.
// Each scene is a pure function of the frame number, so every renderer is given the same pictures.

export const WIDTH = 200;
export const HEIGHT = 100;
export const FRAMES = 120;

export const PALETTE = [
  0x1d2b53, 0x7e2553, 0x008751, 0xab5236, 0x5f574f, 0xc2c3c7, 0xfff1e8, 0xff004d, 0xffa300, 0xffec27, 0x00e436,
  0x29adff, 0x83769c, 0xff77a8, 0xffccaa, 0x101018,
];

export function hash(a: number, b = 0, c = 0): number {
  let h = Math.imul(a, 0x9e3779b1) ^ Math.imul(b, 0x85ebca6b) ^ Math.imul(c, 0xc2b2ae35);
  h = Math.imul(h ^ (h >>> 15), 0x2c1b3c6d);
  h = Math.imul(h ^ (h >>> 12), 0x297a2d39);
  return (h ^ (h >>> 15)) >>> 0;
}

function put(rgba: Uint8Array, x: number, y: number, rgb: number): void {
  if (x < 0 || y < 0 || x >= WIDTH || y >= HEIGHT) return;
  const i = (y * WIDTH + x) * 4;
  rgba[i] = rgb >> 16;
  rgba[i + 1] = (rgb >> 8) & 255;
  rgba[i + 2] = rgb & 255;
  rgba[i + 3] = 255;
}

export function paint(colorAt: (x: number, y: number) => number): Uint8Array {
  const rgba = new Uint8Array(WIDTH * HEIGHT * 4);
  for (let y = 0; y < HEIGHT; y++) for (let x = 0; x < WIDTH; x++) put(rgba, x, y, colorAt(x, y));
  return rgba;
}

export const sky = (y: number): number => ((40 + y) << 16) | ((90 + y) << 8) | 220;

// An endless world of 8x8 textured tiles, about a third of them solid.
export function world(x: number, y: number): number {
  const kind = hash(x >> 3, y >> 3) % 12;
  if (kind > 3) return PALETTE[0];
  return PALETTE[2 + kind * 3 + (hash((x & 7) >> 1, (y & 7) >> 1, kind + 1) % 3)];
}

const bounce = (t: number, span: number): number => Math.abs((Math.floor(t) % (2 * span)) - span);

export function drawBalls(rgba: Uint8Array, count: number, frame: number): Uint8Array {
  for (let n = 0; n < count; n++) {
    const left = bounce((hash(n, 1) % 400) + frame * (0.3 + (hash(n, 2) % 10) / 10), WIDTH - 8);
    const top = bounce((hash(n, 3) % 200) + frame * (0.2 + (hash(n, 4) % 10) / 15), HEIGHT - 8);
    for (let y = 0; y < 8; y++)
      for (let x = 0; x < 8; x++) {
        const distance = (x - 3.5) ** 2 + (y - 3.5) ** 2;
        if (distance < 16) put(rgba, left + x, top + y, PALETTE[distance > 9 ? 15 : 6 + (n % 9)]);
      }
  }
  return rgba;
}

const wave = (v: number): number => Math.round(127.5 + 127.5 * Math.sin(v));

export function plasmaAt(x: number, y: number, frame: number): number {
  const v = Math.sin(x / 13 + frame / 9) + Math.sin(y / 7 - frame / 11) + Math.sin((x + y) / 17);
  return (wave(v * 2) << 16) | (wave(v * 2 + 2) << 8) | wave(v * 2 + 4);
}

export const scenes: Record<string, (frame: number) => Uint8Array> = {
  /** Nothing moves: a menu or a paused game. */
  still: () => paint(world),
  /** Sixty 8x8 sprites over a gradient. */
  sprites: (frame) =>
    drawBalls(
      paint((_, y) => sky(y)),
      60,
      frame,
    ),
  /** A tile world panning one pixel a frame, with three sprites. */
  scroll: (frame) =>
    drawBalls(
      paint((x, y) => world(x + frame, y)),
      3,
      frame,
    ),
  /** The same world falling one cell row a frame. */
  fall: (frame) =>
    drawBalls(
      paint((x, y) => world(x, y + 2 * frame)),
      3,
      frame,
    ),
  /** Ground panning one pixel a frame, before hills that pan at a third of that speed. */
  parallax: (frame) =>
    drawBalls(
      paint((x, y) => {
        const near = world(x + frame, y);
        if (y >= 56 && near !== PALETTE[0]) return near;
        const far = x + Math.floor(frame / 3);
        return y > 45 + 12 * Math.sin(far / 19) + 5 * Math.sin(far / 7) ? PALETTE[12] : sky(y);
      }),
      3,
      frame,
    ),
  /** Every pixel takes a new colour in every frame: the worst case. */
  plasma: (frame) => paint((x, y) => plasmaAt(x, y, frame)),
};

/** All frames of one scene, as RGBA bytes, row by row. */
export const framesOf = (scene: (frame: number) => Uint8Array, length = FRAMES): Uint8Array[] =>
  Array.from({ length }, (_, frame) => scene(frame));
