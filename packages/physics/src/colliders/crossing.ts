import { clamp, type Vector, type World } from '@ttycade/core';
import { passage } from './box.ts';
import { centerX, centerY, shapesOverlap } from './narrow-phase.ts';
import type { Shape } from './shapes.ts';

const SAMPLES_A_PIXEL = 2;
const MOST_SAMPLES = 1024;
const NARROWINGS = 48;

/** When, from 0 to 1, a shape that has come by `move` to where it is met a still one. Undefined if it did not. */
export function crossing(world: World, moving: Shape, move: Vector, still: Shape): number | undefined {
  const boxes = passage(moving, move.x, move.y, still);
  if (!boxes) return undefined;
  const [enter, leave] = [Math.max(0, boxes.enter), boxes.leave];
  const at = (time: number): Shape => moving.movedBy(move.x * (time - 1), move.y * (time - 1));
  if (moving.isPixelExact || still.isPixelExact) {
    const length = (Math.abs(move.x) + Math.abs(move.y)) * (leave - enter);
    const samples = Math.min(MOST_SAMPLES, Math.ceil(length * SAMPLES_A_PIXEL));
    for (let sample = 0; sample < samples; sample++) {
      const time = enter + ((leave - enter) * (sample + 0.5)) / samples;
      if (shapesOverlap(world, at(time), still)) return time;
    }
    return undefined;
  }
  if (!moving.isCircle && !still.isCircle) return enter;
  // The gap falls and then rises, so a third of the time can be ruled out at each step.
  let [from, to] = [enter, leave];
  for (let step = 0; step < NARROWINGS; step++) {
    const third = (to - from) / 3;
    if (gap(at(from + third), still) < gap(at(to - third), still)) to -= third;
    else from += third;
  }
  return shapesOverlap(world, at((from + to) / 2), still) ? enter : undefined;
}

/** The square of the distance from a circle's centre to the other shape's centre or box. */
function gap(a: Shape, b: Shape): number {
  if (!a.isCircle) return gap(b, a);
  const x = centerX(a) - (b.isCircle ? centerX(b) : clamp(centerX(a), b.left, b.right));
  const y = centerY(a) - (b.isCircle ? centerY(b) : clamp(centerY(a), b.top, b.bottom));
  return x * x + y * y;
}
