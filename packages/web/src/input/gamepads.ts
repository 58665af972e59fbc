import { type Controls, directionsAt, ENTER, ESCAPE } from './controls.ts';
import type { HeldKeys } from './held-keys.ts';

const DEAD_ZONE = 0.4;
/** In the standard layout, the four face buttons and the four shoulder buttons come first. */
const [ACTION_BUTTONS, SELECT, START, FIRST_DIRECTION] = [8, 8, 9, 12];

/** All gamepads act as one. In a menu, and where they have no action, the first two buttons are Enter and Escape. */
export function pollGamepads(keys: HeldKeys, { directions, buttons }: Controls, hasMenu: boolean): void {
  const pads = connectedPads();
  const isDown = (button: number): boolean => pads.some((pad) => pad.buttons[button]?.pressed);
  const sticks = pads.map(({ axes: [x = 0, y = 0] }) => directionsAt(x, y, DEAD_ZONE));
  directions.forEach((stroke, at) => {
    const isPointed = isDown(FIRST_DIRECTION + at) || sticks.some((stick) => stick[at]);
    keys.hold(`gamepad ${FIRST_DIRECTION + at}`, isPointed ? stroke : undefined);
  });
  const strokes = Array.from({ length: ACTION_BUTTONS }, (_, at) => {
    const [usual, own] = [[ENTER, ESCAPE][at], buttons[at]?.stroke];
    return hasMenu ? (usual ?? own) : (own ?? usual);
  });
  [strokes[SELECT], strokes[START]] = [ESCAPE, ENTER];
  for (const [at, stroke] of strokes.entries()) keys.hold(`gamepad ${at}`, isDown(at) ? stroke : undefined);
}

function connectedPads(): Gamepad[] {
  try {
    return document.hasFocus() ? navigator.getGamepads().filter((pad) => pad !== null) : [];
  } catch {
    // An iframe may be denied them, and a page over plain HTTP may lack them.
    return [];
  }
}
