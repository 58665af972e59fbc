import { element } from './element.ts';
import { addStyle } from './style.ts';

const WARNING_MILLISECONDS = 8000;

/** Shows an error over the page, as text. The console gets its stack. */
export function showError(error: unknown): void {
  show(...describe(error));
}

/** Tells the player something for a while, over a game that goes on. */
export function showWarning(message: string): void {
  console.warn(message);
  const warning = element('p', '', message);
  warning.role = 'status';
  (document.querySelector('.warnings') ?? document.body.appendChild(element('div', 'warnings'))).append(warning);
  setTimeout(() => warning.remove(), WARNING_MILLISECONDS);
}

/** Each resolves when the player goes on. */
export const offerAfterError = (error: unknown, label: string): Promise<void> => offer(label, describe(error));
export const offerAgain = (name: string): Promise<void> => offer('Play again', [element('h1', '', name)]);

function describe(error: unknown): HTMLElement[] {
  console.error(error);
  const message = error instanceof Error ? error.message : String(error);
  return [element('h1', '', 'The game stopped with an error'), element('pre', '', message)];
}

function show(...children: HTMLElement[]): HTMLElement {
  const notice = element('div', 'notice', ...children);
  notice.role = 'alert';
  addStyle();
  document.body.append(notice);
  return notice;
}

async function offer(label: string, children: readonly HTMLElement[]): Promise<void> {
  const button = element('button', '', label);
  const notice = show(...children, button);
  // The key that ended the game may still be down.
  button.onkeydown = (event) => {
    if (event.repeat) event.preventDefault();
  };
  if (document.hasFocus()) button.focus();
  await new Promise((resolve) => button.addEventListener('click', resolve));
  notice.remove();
}
