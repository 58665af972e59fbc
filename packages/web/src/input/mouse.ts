import { clamp } from '@ttycade/core';
import type { Size } from '@ttycade/engine';
import type { Send } from './held-keys.ts';

/** In the order of the bits of `buttons`. */
const BUTTONS = ['mouse-left', 'mouse-right', 'mouse-middle'] as const;
/** A touchpad sends many small turns, which add up to steps of this many pixels. */
const WHEEL_STEP = 40;

/** The first finger counts as the left button. */
export function listenToMouse(screen: HTMLElement, size: () => Size, send: Send, signal: AbortSignal): void {
  let [held, turned] = [0, 0];
  let last = { column: -1, row: -1 };
  // A second button going down or up comes as a move, so the buttons are compared on every event.
  const onPointer = (event: PointerEvent): void => {
    if (!event.isPrimary) return;
    if (event.type === 'pointerdown') screen.setPointerCapture(event.pointerId);
    const cell = event.type === 'pointercancel' ? last : cellOf(event, screen, size());
    if (event.buttons !== held) {
      BUTTONS.forEach((button, bit) => {
        const action = (event.buttons >> bit) & 1 ? 'press' : 'release';
        if (((event.buttons ^ held) >> bit) & 1) send({ type: 'mouse', action, button, ...cell });
      });
    } else if (cell.column !== last.column || cell.row !== last.row) {
      const button = BUTTONS.find((_, bit) => (held >> bit) & 1);
      send({ type: 'mouse', ...(button ? { action: 'drag', button } : { action: 'move' }), ...cell });
    }
    [held, last] = [event.buttons, cell];
  };
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    const isInPixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL;
    const isSideways = Math.abs(event.deltaX) > Math.abs(event.deltaY);
    turned += (isSideways ? event.deltaX : event.deltaY) * (isInPixels ? 1 : WHEEL_STEP);
    if (Math.abs(turned) < WHEEL_STEP) return;
    const [back, on] = isSideways ? (['wheel-left', 'wheel-right'] as const) : (['wheel-up', 'wheel-down'] as const);
    send({ type: 'mouse', action: 'wheel', button: turned < 0 ? back : on, ...cellOf(event, screen, size()) });
    turned = 0;
  };
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
    screen.addEventListener(type, onPointer, { signal });
  }
  screen.addEventListener('wheel', onWheel, { signal, passive: false });
  screen.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
}

/** For a game with no mouse, whose menus can be tapped all the same. A tap comes whole, so no button is left down. */
export function listenToTaps(screen: HTMLElement, size: () => Size, send: Send, signal: AbortSignal): void {
  const onClick = (event: MouseEvent): void => {
    const cell = cellOf(event, screen, size());
    for (const action of ['press', 'release'] as const) send({ type: 'mouse', action, button: 'mouse-left', ...cell });
  };
  screen.addEventListener('click', onClick, { signal });
}

function cellOf({ clientX, clientY }: MouseEvent, screen: HTMLElement, size: Size): { column: number; row: number } {
  const { left, top, width, height } = screen.getBoundingClientRect();
  return {
    column: clamp(Math.floor(((clientX - left) / width) * size.columns), 0, size.columns - 1),
    row: clamp(Math.floor(((clientY - top) / height) * size.rows), 0, size.rows - 1),
  };
}
