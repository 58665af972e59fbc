import type { MouseEvent } from '@ttycade/core';

const BUTTONS = ['mouse-left', 'mouse-middle', 'mouse-right'] as const;
const WHEELS = ['wheel-up', 'wheel-down', 'wheel-left', 'wheel-right'] as const;
const [MOTION, WHEEL, EXTRA_BUTTON] = [32, 64, 128];

/** Decodes an SGR mouse report: `CSI < button ; column ; row M`, with `m` for a release. */
export function mouseEvent(body: string): MouseEvent | undefined {
  const match = /^\[<(\d{1,3});(-?\d{1,5});(-?\d{1,5})([Mm])$/.exec(body);
  if (!match) return undefined;
  const bits = Number(match[1]);
  const released = match[4] === 'm';
  // A drag may leave the window.
  const place = { column: Math.max(0, Number(match[2]) - 1), row: Math.max(0, Number(match[3]) - 1) };
  if (bits & EXTRA_BUTTON) return undefined;
  // Motion adds 32 to whatever button was last down, which may be a wheel's. That is no turn of the wheel.
  if (bits & WHEEL && bits & MOTION) return { type: 'mouse', action: 'move', ...place };
  if (bits & WHEEL)
    return released ? undefined : { type: 'mouse', action: 'wheel', button: WHEELS[bits & 3], ...place };
  const button = BUTTONS.at(bits & 3);
  if (!button) return bits & MOTION ? { type: 'mouse', action: 'move', ...place } : undefined;
  return { type: 'mouse', action: bits & MOTION ? 'drag' : released ? 'release' : 'press', button, ...place };
}
