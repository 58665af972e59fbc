import type { InputEvent } from '@ttycade/core';
import { Screen } from '@ttycade/encoder';
import { type Display, withinLimit } from '@ttycade/engine';
import type { ColorDepth } from '@ttycade/graphics';
import type { Mode } from '@ttycade/render';
import { listen } from './listen.ts';
import type { Terminal } from './terminal.ts';

/** What a player or a game has asked for, in place of what is usual or detected. */
export interface DisplayOptions {
  readonly mode?: Mode;
  readonly color?: ColorDepth;
  readonly shifts?: boolean;
}

/** A blank screen of a terminal's present size, for what it is now known to do. Of a huge one, it takes the top left. */
export function screenFor(terminal: Terminal, options: DisplayOptions = {}): Screen {
  const { capabilities } = terminal;
  const { mode, color = capabilities.color } = options;
  const { columns, rows } = withinLimit(terminal);
  // A shift would push cells out past the screen's edge, where nothing repaints them.
  const shifts = columns === terminal.columns && rows === terminal.rows && options.shifts;
  return new Screen({ columns, rows, mode, color, seamless: !capabilities.drawsBlocks, shifts });
}

export class TerminalDisplay implements Display {
  readonly #terminal: Terminal;
  readonly #options: DisplayOptions;
  #screen: Screen | undefined;

  constructor(terminal: Terminal, options: DisplayOptions) {
    this.#terminal = terminal;
    this.#options = options;
  }

  get releases(): boolean {
    return this.#terminal.capabilities.releases;
  }

  get busy(): boolean {
    return this.#terminal.busy;
  }

  reset(): Screen {
    this.#screen = screenFor(this.#terminal, this.#options);
    return this.#screen;
  }

  flush(): boolean {
    const bytes = this.#screen?.flush();
    if (bytes?.length) this.#terminal.write(bytes);
    return Boolean(bytes?.length);
  }

  listen(onInput: (event: InputEvent) => void, onChange: (wasAway: boolean) => void): () => void {
    return listen([
      [this.#terminal, 'input', onInput],
      [this.#terminal, 'resize', () => onChange(false)],
      [this.#terminal, 'capabilities', () => onChange(false)],
      [this.#terminal, 'resume', () => onChange(true)],
    ]);
  }
}
