import type { InputEvent } from '@ttycade/core';
import { Screen } from '@ttycade/encoder';
import { type Display, withinLimit } from '@ttycade/engine';
import { type ColorDepth, hasAmbiguousWidth } from '@ttycade/graphics';
import type { Mode } from '@ttycade/render';
import type { Capabilities } from './capabilities/capabilities.ts';
import { listen } from './listen.ts';
import { PlainScreen } from './plain-screen.ts';
import type { Terminal } from './terminal.ts';

/** What a player or a game has asked for, in place of what is usual or detected. */
export interface DisplayOptions {
  readonly mode?: Mode;
  /** Whether the player named the mode, which then holds whatever was measured. */
  readonly keepsMode?: boolean;
  readonly color?: ColorDepth;
  readonly shifts?: boolean;
  readonly brailleBlank?: boolean;
  /** Whether text too is sent as ASCII. By default it is in the `ascii` mode. */
  readonly ascii?: boolean;
  readonly inline?: boolean;
}

/** Whether a mode's glyphs take one cell each. Every mode of blocks has some of ambiguous width. */
export function canShow({ utf8, wideAmbiguous }: Capabilities, mode: Mode): boolean {
  return mode === 'ascii' || (utf8 !== false && (!wideAmbiguous || mode === 'braille'));
}

/** A blank screen of a terminal's present size, for what it is now known to do. Of a huge one, it takes the top left. */
export function screenFor(
  terminal: Pick<Terminal, 'columns' | 'rows' | 'capabilities'>,
  options: DisplayOptions = {},
): Screen {
  const { capabilities } = terminal;
  const { mode: wanted = 'half-block', color = capabilities.color, ascii = wanted === 'ascii', brailleBlank } = options;
  const fits = canShow(capabilities, wanted);
  const mode = fits || options.keepsMode ? wanted : 'ascii';
  const { columns, rows } = withinLimit(terminal);
  // A shift would push cells out past the screen's edge, where nothing repaints them.
  const fills = capabilities.size === 'reported' && columns === terminal.columns && rows === terminal.rows;
  const seamless = !capabilities.drawsBlocks;
  const setup = {
    columns,
    rows,
    mode,
    color,
    brailleBlank,
    seamless,
    shifts: fills && options.shifts,
    inline: options.inline,
  };
  if (!fits && options.keepsMode) return new Screen(setup);
  if (ascii || capabilities.utf8 === false) return new PlainScreen(setup, () => true);
  return capabilities.wideAmbiguous ? new PlainScreen(setup, hasAmbiguousWidth) : new Screen(setup);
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
    const bytes = this.#screen?.flushBorrowed();
    if (bytes?.length) this.#terminal.write(bytes);
    return Boolean(bytes?.length);
  }

  listen(onInput: (event: InputEvent) => void, onChange: (wasAway: boolean) => void): () => void {
    return listen([
      [this.#terminal, 'input', onInput],
      [this.#terminal, 'resize', () => onChange(false)],
      [this.#terminal, 'capabilities', () => onChange(false)],
      [this.#terminal, 'repaint', () => onChange(false)],
      [this.#terminal, 'resume', () => onChange(true)],
    ]);
  }
}
