// Cameras as games move them, beyond the six reference scenes. Each gives a picture for a frame number.
import { drawBalls, HEIGHT, hash, PALETTE, paint, sky, WIDTH, world } from './scenes.ts';

type ColorAt = (x: number, y: number, frame: number) => number;

const withBalls = (colorAt: ColorAt) => (frame: number) =>
  drawBalls(
    paint((x, y) => colorAt(x, y, frame)),
    3,
    frame,
  );

/** A camera that turns through every direction, at up to five cells across and three rows down a frame. */
const roam: ColorAt = (x, y, frame) =>
  world(x + Math.round(60 * Math.sin(frame / 12)), y + 2 * Math.round(40 * Math.cos(frame / 13)));

/** A patterned panel with a counter that changes every tenth frame. */
const panel: ColorAt = (x, y, frame) => PALETTE[5 + (hash(x >> 1, y >> 1, x < 12 ? Math.floor(frame / 10) : 0) % 2)];

function inWindow(colorAt: ColorAt): ColorAt {
  return (x, y, frame) => {
    const inset = Math.min(x - 39, WIDTH - 40 - x, (y >> 1) - 7, HEIGHT / 2 - 8 - (y >> 1));
    return inset > 0 ? colorAt(x, y, frame) : PALETTE[inset === 0 ? 5 : 15];
  };
}

export const motionScenes: Record<string, (frame: number) => Uint8Array> = {
  /** Five cells a frame, to the left. */
  fast: withBalls((x, y, frame) => world(x - 5 * frame, y)),
  /** Two rows a frame, upward. */
  climb: withBalls((x, y, frame) => world(x, y - 4 * frame)),
  diagonal: withBalls((x, y, frame) => world(x + 2 * frame, y + 2 * frame)),
  roam: withBalls(roam),
  /** Three strips at their own speeds, one against the others. */
  layers: withBalls((x, y, frame) => world(x + [1, -2, 4][Math.floor(y / 34)] * frame, y)),
  /** Two panes, one above the other, that move in different directions. */
  panes: withBalls((x, y, frame) => (y < 50 ? world(x + frame, y + 2 * frame) : world(x, y - 4 * frame))),
  /** A far layer that shows through the gaps of a near one, at half its speed. */
  overlay: withBalls((x, y, frame) => {
    const near = world(x + 2 * frame, y);
    if (near !== PALETTE[0]) return near;
    return hash((x + frame) >> 4, y >> 3, 9) % 4 === 0 ? PALETTE[12] : sky(y);
  }),
  /** The roaming camera between two fixed bars, and under a fixed map in a corner. */
  hud: withBalls((x, y, frame) => (y < 4 || y >= 96 || (x >= 176 && y < 24) ? panel : roam)(x, y, frame)),
  /** The roaming camera in a centred window of 120x34 cells with a border. */
  window: withBalls(inWindow(roam)),
  /** One pixel down a frame: half a cell, which no terminal can shift by. */
  odd: withBalls((x, y, frame) => world(x, y + frame)),
  /** The same speed, with the camera kept to whole rows as `wholeRows` does. */
  rounded: withBalls((x, y, frame) => world(x, y + (frame & ~1))),
};
