import { splitGraphemes } from '@ttycade/graphics';
import type { Send, Stroke } from './held-keys.ts';

/** Something for Backspace to delete, or a phone would not report it. */
const FILLER = ' ';

/** Turns what a phone's keyboard or an input method does to a hidden field into key presses. */
export function listenToTyping(field: HTMLInputElement, send: Send, signal: AbortSignal): void {
  let known: readonly string[] = [];
  const tap = (stroke: Stroke): void => {
    send({ type: 'press', ...stroke });
    send({ type: 'release', key: stroke.key });
  };
  const empty = (): void => {
    field.value = FILLER;
    known = [FILLER];
  };
  const follow = (isComposing: boolean): void => {
    const typed = splitGraphemes(field.value);
    let same = 0;
    while (same < known.length && known[same] === typed[same]) same++;
    for (let at = same; at < known.length; at++) tap({ key: 'backspace' });
    for (const text of typed.slice(same)) tap({ key: text === ' ' ? 'space' : [...text.toLowerCase()][0], text });
    known = typed;
    if (!isComposing) empty();
  };
  empty();
  field.addEventListener('input', (event) => follow((event as InputEvent).isComposing), { signal });
  field.addEventListener('compositionend', () => follow(false), { signal });
  const onPaste = (event: ClipboardEvent): void => {
    event.preventDefault();
    const text = event.clipboardData?.getData('text/plain');
    if (text) send({ type: 'paste', text });
  };
  document.addEventListener('paste', onPaste, { signal });
}
