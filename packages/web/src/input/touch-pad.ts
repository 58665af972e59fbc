import { element } from '../page/element.ts';
import type { Page } from '../page/page.ts';
import { type Controls, DIRECTIONS, directionsAt, ENTER, ESCAPE } from './controls.ts';
import type { HeldKeys, Stroke } from './held-keys.ts';

/** As a share of the cross's width. */
const DEAD_ZONE = 0.1;

/** A cross of directions and a button for each action. */
export class TouchPad {
  readonly #page: Page;
  readonly #keys: HeldKeys;
  #controls: Controls = { directions: [], buttons: [] };

  constructor(page: Page, keys: HeldKeys, signal: AbortSignal) {
    this.#page = page;
    this.#keys = keys;
    const { cross } = page;
    const arms = DIRECTIONS.map((direction) => element('i', direction));
    cross.replaceChildren(...arms);
    const point = (pointed: readonly boolean[]): void =>
      arms.forEach((arm, at) => {
        arm.classList.toggle('held', pointed[at] === true);
        keys.hold(`touch ${at}`, pointed[at] ? this.#controls.directions[at] : undefined);
      });
    const onThumb = (event: PointerEvent): void => {
      if (event.type === 'pointerdown') cross.setPointerCapture(event.pointerId);
      if (event.buttons === 0) return;
      const { left, top, width, height } = cross.getBoundingClientRect();
      point(directionsAt((event.clientX - left) / width - 0.5, (event.clientY - top) / height - 0.5, DEAD_ZONE));
    };
    cross.addEventListener('pointerdown', onThumb, { signal });
    cross.addEventListener('pointermove', onThumb, { signal });
    cross.addEventListener('lostpointercapture', () => point([]), { signal });
    // On the window, since the button under a finger goes when the scene changes.
    const onLift = ({ pointerId }: PointerEvent): void => keys.release(`finger ${pointerId}`);
    for (const type of ['pointerup', 'pointercancel'] as const) addEventListener(type, onLift, { signal });
    page.usualKeys.replaceChildren(this.#button('Esc', ESCAPE), this.#button('Enter', ENTER));
  }

  show(controls: Controls): void {
    this.#controls = controls;
    this.#page.actions.replaceChildren(...controls.buttons.map(({ label, stroke }) => this.#button(label, stroke)));
  }

  #button(label: string, stroke: Stroke): HTMLElement {
    const button = element('button', '', label);
    button.tabIndex = -1;
    button.onpointerdown = ({ pointerId }) => {
      button.classList.add('held');
      this.#keys.hold(`finger ${pointerId}`, stroke);
    };
    button.onpointerleave = button.onpointerup = () => button.classList.remove('held');
    return button;
  }
}
