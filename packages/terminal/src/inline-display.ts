import type { InputEvent } from '@ttycade/core';
import type { Screen } from '@ttycade/encoder';
import { type Game, leastSize, type Size } from '@ttycade/engine';
import { type DisplayOptions, screenFor, TerminalDisplay } from './display.ts';
import type { InlineArea } from './output/inline-area.ts';
import type { Terminal } from './terminal.ts';

/** The cells that a game has of a terminal: all, unless the terminal was opened inline. */
export function roomFor(game: Game, { columns, rows, inline }: Terminal): Size {
  if (!inline) return { columns, rows };
  const least = leastSize(game);
  const isFixed = game.width !== undefined && !game.grow;
  // A game that takes the whole width has no room for a border.
  const frame = game.border && isFixed && least.columns + 2 <= columns && least.rows + 2 <= rows ? 2 : 0;
  return {
    columns: isFixed ? Math.min(columns, least.columns + frame) : columns,
    rows: Math.min(rows, least.rows + frame),
  };
}

/** Shows a game in its own few rows under the prompt, at the left. */
export class InlineDisplay extends TerminalDisplay {
  readonly #area: InlineArea;
  readonly #makeScreen: () => Screen;
  #screen: Screen | undefined;

  constructor(game: Game, terminal: Terminal, area: InlineArea, options: DisplayOptions) {
    super(terminal, options);
    this.#area = area;
    this.#makeScreen = () =>
      screenFor({ ...roomFor(game, terminal), capabilities: terminal.capabilities }, { ...options, inline: true });
  }

  override reset(): Screen {
    this.#screen = this.#makeScreen();
    return this.#screen;
  }

  override flush(): boolean {
    return this.#screen !== undefined && this.#area.show(this.#screen);
  }

  override listen(onInput: (event: InputEvent) => void, onChange: (wasAway: boolean) => void): () => void {
    return super.listen(
      (event) => onInput(event.type === 'mouse' ? { ...event, row: event.row - this.#area.top } : event),
      onChange,
    );
  }
}
