import { RATE } from '@ttycade/audio';

/** What browsers take as the player's leave to make sound. A touch counts only when it ends. */
const GESTURES = ['keydown', 'pointerdown', 'pointerup', 'touchend', 'click', 'gamepadconnected'];

/** A page's sound device. It opens at the first gesture, and rests while the page is hidden, as the game does. */
export class Device {
  #context: AudioContext | undefined;

  constructor() {
    const wake = (): void => this.#wake();
    // For good, since a phone call or a lost headset stops the device again.
    for (const gesture of GESTURES) addEventListener(gesture, wake, { capture: true, passive: true });
    document.addEventListener('visibilitychange', () => {
      if (document.hidden) this.#context?.suspend().catch(ignore);
      else if (this.#context) wake();
    });
  }

  /** Undefined while nothing can be heard. */
  get running(): AudioContext | undefined {
    return this.#context?.state === 'running' ? this.#context : undefined;
  }

  #wake(): void {
    if (document.hidden || navigator.userActivation?.hasBeenActive === false) return;
    try {
      this.#context ??= new AudioContext({ sampleRate: RATE });
      this.#context.resume().catch(ignore);
    } catch {
      ignore();
    }
  }
}

/** Without a device the game is silent, and the next gesture tries again. */
function ignore(): void {}
