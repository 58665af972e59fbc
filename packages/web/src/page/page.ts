import { element } from './element.ts';
import { addStyle } from './style.ts';

const ICONS = {
  Quit: 'M5 5l14 14M19 5L5 19',
  Keyboard: 'M2 6h20v13H2zM6 10h0m4 0h0m4 0h0m4 0h0M8 15h8',
  'Full screen': 'M3 9V3h6m6 0h6v6m0 6v6h-6m-6 0H3v-6',
};

/** The elements that games are played in, one game after another. */
export class Page {
  readonly pixels = element('canvas', 'pixels');
  readonly letters = element('canvas', 'letters');
  readonly screen = element('div', 'screen', this.pixels, this.letters);
  /** Hidden. While it has the focus, a phone shows its keyboard and input methods work. */
  readonly field = element('input', 'field');
  /** The space that the touch pad leaves. */
  readonly room = element('div', 'room', this.screen, this.field);
  readonly cross = element('div', 'cross');
  readonly actions = element('div', 'actions');
  readonly usualKeys = element('div', 'usual');
  readonly quit = tool('Quit');
  readonly #root: HTMLElement;
  #wantsText = false;

  constructor() {
    const { field } = this;
    const [keyboard, fullScreen] = [tool('Keyboard'), tool('Full screen')];
    const tools = element('div', 'tools', this.quit, keyboard, ...(document.fullscreenEnabled ? [fullScreen] : []));
    const root = element('div', 'page', this.room, this.cross, this.actions, this.usualKeys, tools);
    this.#root = root;
    Object.assign(field, { autocapitalize: 'off', autocomplete: 'off', spellcheck: false, ariaLabel: 'Text' });
    field.onfocus = field.onblur = (event) => root.classList.toggle('typing', event.type === 'focus');
    keyboard.onclick = () => field.focus();
    fullScreen.onclick = toggleFullScreen;
    root.classList.toggle('touch', matchMedia('(pointer: coarse)').matches);
    root.onpointerdown = ({ pointerType }) => {
      if (pointerType === 'touch') root.classList.add('touch');
      // In an iframe, this is what gets the keyboard.
      window.focus();
    };
    // Keeps the focus where it is, off the pad's buttons.
    root.onmousedown = (event) => event.preventDefault();
    root.oncontextmenu = () => !this.#isTouched;
    // A phone shows its keyboard only in answer to a tap.
    this.room.onclick = () => (this.#wantsText && !this.#isTyping ? field.focus() : this.#isTouched && field.blur());
    addEventListener('keydown', onFullScreenKey, { capture: true });
    // A phone's keyboard covers the page without resizing it.
    visualViewport?.addEventListener('resize', () => {
      root.style.height = visualViewport?.scale === 1 ? `${visualViewport.height}px` : '';
    });
    this.room.append(focusHint());
    addStyle();
    document.body.append(root);
  }

  /** Tells whether a text field of the game has the focus. */
  setWantsText(wantsText: boolean): void {
    if (wantsText === this.#wantsText) return;
    this.#wantsText = wantsText;
    if (!wantsText) this.field.blur();
    else if (!this.#isTouched && document.hasFocus()) this.field.focus();
  }

  get #isTouched(): boolean {
    return this.#root.classList.contains('touch');
  }

  get #isTyping(): boolean {
    return document.activeElement === this.field;
  }
}

/** Keys go elsewhere until an iframe is clicked, and nothing else would tell the player. */
function focusHint(): HTMLElement {
  const hint = element('div', 'hint', 'Click to play');
  hint.hidden = parent === window || document.hasFocus();
  addEventListener('focus', () => hint.toggleAttribute('hidden', true));
  addEventListener('blur', () => hint.toggleAttribute('hidden', parent === window));
  return hint;
}

function tool(name: keyof typeof ICONS): HTMLButtonElement {
  const button = element('button', '');
  button.ariaLabel = name;
  button.innerHTML = `<svg viewBox="0 0 24 24"><path d="${ICONS[name]}"/></svg>`;
  return button;
}

function onFullScreenKey(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || !event.altKey) return;
  event.preventDefault();
  if (!event.repeat) toggleFullScreen();
}

async function toggleFullScreen(): Promise<void> {
  const { keyboard } = navigator as { keyboard?: { lock(codes: string[]): Promise<void> } };
  try {
    if (document.fullscreenElement) return await document.exitFullscreen();
    await document.documentElement.requestFullscreen();
    // Where the browser allows it, Escape stays the game's pause key.
    await keyboard?.lock(['Escape']);
  } catch {
    // An iframe may be denied either, and the game goes on as it was.
  }
}
