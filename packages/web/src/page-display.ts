import type { InputEvent } from '@ttycade/core';
import { boundKeys, type Display, type Game, type Session } from '@ttycade/engine';
import type { Surface } from '@ttycade/render';
import { awaitsClick, focusedWidget, TextField } from '@ttycade/ui';
import { type Controls, controlsOf } from './input/controls.ts';
import { pollGamepads } from './input/gamepads.ts';
import { HeldKeys } from './input/held-keys.ts';
import { listenToKeyboard } from './input/keyboard.ts';
import { listenToMouse, listenToTaps } from './input/mouse.ts';
import { TouchPad } from './input/touch-pad.ts';
import { listenToTyping } from './input/typing.ts';
import type { Page } from './page/page.ts';
import { CanvasScreen } from './screen/canvas-screen.ts';
import { type Fit, fitTo } from './screen/fit.ts';

/** One game's use of a page's screen and input. */
export class PageDisplay implements Display {
  readonly releases = true;
  readonly busy = false;
  readonly #page: Page;
  readonly #game: Game;
  readonly #quit: () => void;
  #fit: Fit;
  #awaitsClick = false;
  #screen: CanvasScreen | undefined;
  #input: { readonly keys: HeldKeys; readonly pad: TouchPad } | undefined;
  #shown: { readonly scene: string; readonly hasMenu: boolean; readonly controls: Controls } | undefined;

  constructor(page: Page, game: Game, quit: () => void) {
    this.#page = page;
    this.#game = game;
    this.#quit = quit;
    this.#fit = this.#layOut();
  }

  get size(): { columns: number; rows: number } {
    return { columns: this.#fit.columns, rows: this.#fit.rows };
  }

  reset(): Surface {
    this.#screen = new CanvasScreen(this.#page, this.#fit, this.#game.mode);
    return this.#screen.surface;
  }

  flush(): boolean {
    return this.#screen?.flush() ?? false;
  }

  listen(send: (event: InputEvent) => void, onChange: (wasAway: boolean) => void): () => void {
    const page = this.#page;
    const listening = new AbortController();
    const { signal } = listening;
    const keys = new HeldKeys(send);
    this.#input = { keys, pad: new TouchPad(page, keys, signal) };
    listenToKeyboard(keys, { bound: boundKeys(this.#game), quit: this.#quit }, signal);
    listenToTyping(page.field, send, signal);
    if (this.#game.mouse) listenToMouse(page.screen, () => this.#fit, send, signal);
    else
      listenToTaps(
        page.screen,
        () => this.#fit,
        (event) => this.#awaitsClick && send(event),
        signal,
      );
    page.quit.addEventListener('click', this.#quit, { signal });
    const setFocus = (focused: boolean): void => {
      if (!focused) keys.releaseAll();
      send({ type: 'focus', focused });
    };
    addEventListener('blur', () => setFocus(false), { signal });
    addEventListener('focus', () => setFocus(true), { signal });
    document.addEventListener('visibilitychange', () => setFocus(!document.hidden && document.hasFocus()), { signal });
    const onResize = (): void => {
      const before = JSON.stringify(this.#fit);
      this.#fit = this.#layOut();
      if (JSON.stringify(this.#fit) !== before) onChange(false);
    };
    // A phone may throw away the pixels of a page in the background.
    page.screen.addEventListener('contextrestored', () => onChange(false), { signal, capture: true });
    const observer = new ResizeObserver(onResize);
    observer.observe(page.room);
    return () => {
      listening.abort();
      observer.disconnect();
      page.setWantsText(false);
      this.#input = undefined;
    };
  }

  /** Once a frame: suits the pads to the scene, and reads what sends no events. */
  follow({ simulation: { top } }: Session, now: number): void {
    if (!this.#input) return;
    const { keys, pad } = this.#input;
    const widget = focusedWidget(top.context);
    const hasMenu = widget !== undefined;
    if (this.#shown?.scene !== top.name || this.#shown.hasMenu !== hasMenu) {
      this.#shown = {
        scene: top.name,
        hasMenu,
        controls: controlsOf(this.#game, this.#game.scenes[top.name], hasMenu),
      };
      pad.show(this.#shown.controls);
    }
    this.#awaitsClick = awaitsClick(top.context);
    this.#page.setWantsText(widget instanceof TextField);
    keys.advanceTo(now);
    pollGamepads(keys, this.#shown.controls, hasMenu);
  }

  /** Centres the screen on whole pixels of the device. */
  #layOut(): Fit {
    const room = this.#page.room.getBoundingClientRect();
    const density = devicePixelRatio;
    const fit = fitTo(this.#game, room, density);
    const [width, height] = [fit.columns * fit.cellWidth, fit.rows * fit.cellWidth * 2];
    const [left, top] = [(room.width * density - width) >> 1, (room.height * density - height) >> 1];
    for (const [name, pixels] of Object.entries({ left, top, width, height })) {
      this.#page.screen.style.setProperty(name, `${pixels / density}px`);
    }
    return fit;
  }
}
