import type { KeyEvent } from '@ttycade/core';
import type { CellRect } from '@ttycade/graphics';
import type { Surface } from '@ttycade/render';
import type { Logs } from '@ttycade/terminal';
import { COLORS } from '../../keys/colors.ts';
import { isEither } from '../keys.ts';
import { BLANK, drawLines, type Line, type Span } from '../lines.ts';
import type { Meter } from '../play/meter.ts';
import type { Runner } from '../play/runner.ts';
import { LogsPane } from './logs-pane.ts';
import type { Pane } from './pane.ts';
import { SystemsPane } from './systems-pane.ts';
import { WorldPane } from './world-pane.ts';

/** From this height up all panes show at once, with these shares of it. */
const ROWS_FOR_ALL = 40;
const SHARES = [0.42, 0.4, 0.18];
const BAND = COLORS.caps[0];

/** The panel of figures, entities and logs. It only ever reads the game. */
export class Inspector {
  isOpen = false;
  /** How far the game is slid to the left, from 0 to 1, to show what the panel would cover. */
  slide = 0;
  readonly #runner: Runner;
  readonly #meter: Meter;
  readonly #world: WorldPane;
  readonly #logs: LogsPane;
  readonly #panes: readonly Pane[];
  #active = 0;
  #pageRows = 1;

  constructor(runner: Runner, logs: Logs, meter: Meter) {
    this.#runner = runner;
    this.#meter = meter;
    this.#world = new WorldPane(runner.machine);
    this.#logs = new LogsPane(logs);
    this.#panes = [this.#world, new SystemsPane(runner.machine), this.#logs];
  }

  /** The entity to point out in the game. */
  get chosen(): WorldPane['chosen'] {
    return this.isOpen && this.#panes[this.#active] === this.#world ? this.#world.chosen : undefined;
  }

  forgetLogs(): void {
    this.#logs.forget();
  }

  /** Whether the key was for the inspector. While the game runs, plain arrows are the game's. */
  takeKey(event: KeyEvent): boolean {
    const { key, shift } = event;
    if (!this.isOpen) return false;
    const pane = this.#panes[this.#active];
    const hasArrows = shift || this.#runner.isStopped;
    const { length } = this.#panes;
    if (key === 'tab') this.#active = (this.#active + (shift ? length - 1 : 1)) % length;
    else if (isEither({ key: 'f3', letter: 'd' }, event)) this.slide = (this.slide + 0.5) % 1.5;
    else if (key === 'pageup' || key === 'pagedown') pane.scroll(key === 'pageup' ? -this.#pageRows : this.#pageRows);
    else if (key === 'home' || key === 'end') pane.scroll((key === 'home' ? -1 : 1) * Number.POSITIVE_INFINITY);
    else if (hasArrows && (key === 'up' || key === 'down')) pane.scroll(key === 'up' ? -1 : 1);
    else if (!hasArrows || (key !== 'left' && key !== 'right')) return false;
    else if (pane === this.#world) this.#world[key === 'right' ? 'open' : 'close']();
    return true;
  }

  draw(screen: Surface, area: CellRect): void {
    const header = this.#header();
    const room = Math.max(0, area.rows - header.length - 1);
    const width = area.columns - 2;
    drawLines(screen, area, [...header, ...this.#body(width, room, area.rows >= ROWS_FOR_ALL)]);
    drawLines(screen, { ...area, row: area.row + area.rows - 1, rows: 1 }, [this.#footer()]);
  }

  #body(width: number, room: number, showsAll: boolean): Line[] {
    const shown = showsAll ? this.#panes : [this.#panes[this.#active]];
    return shown.flatMap((pane, index) => {
      const rows = Math.max(0, (showsAll ? Math.floor(room * SHARES[index]) : room) - 1);
      if (pane === this.#panes[this.#active]) this.#pageRows = Math.max(1, rows - 1);
      const lines = pane.lines(width, rows);
      const padding: Line[] = Array(Math.max(0, rows - lines.length)).fill(BLANK);
      return [this.#tabs(showsAll ? [pane] : this.#panes), ...lines, ...padding];
    });
  }

  #tabs(panes: readonly Pane[]): Line {
    const tab = (pane: Pane): Span =>
      pane === this.#panes[this.#active]
        ? [`[${pane.title}] `, COLORS.yellow, true]
        : [` ${pane.title}  `, COLORS.hint];
    const right: Span[] = panes.includes(this.#panes[this.#active]) ? [['Tab', COLORS.blue, true]] : [];
    return { left: panes.map(tab), right, background: BAND };
  }

  #header(): Line[] {
    const { machine } = this.#runner;
    const { reading } = this.#meter;
    const figure = (value: number | undefined, unit: string): Span[] => [
      [value === undefined ? '-' : String(Math.round(value)), COLORS.text, true],
      [` ${unit}`, COLORS.hint],
    ];
    const tick: Span[] = [
      ['tick ', COLORS.hint],
      [String(machine.session?.ticks ?? 0), COLORS.text, true],
    ];
    if (machine.ticksAhead > 0) tick.push([` +${machine.ticksAhead}`, COLORS.hint]);
    return [
      { left: figure(reading?.fps, 'fps'), right: figure(reading?.bytes, 'bytes a frame') },
      { left: tick, right: [[`seed ${machine.seed}`, COLORS.hint]] },
    ];
  }

  #footer(): Line {
    const arrows = this.#runner.isStopped ? '↑↓' : 'Shift+↑↓';
    const pair = (keys: string, words: string): Span[] => [
      [keys, COLORS.blue, true],
      [` ${words} `, COLORS.hint],
    ];
    const isTree = this.#panes[this.#active] === this.#world;
    const moves = isTree ? [...pair(arrows, 'move'), ...pair('→←', 'open')] : pair(arrows, 'scroll');
    return { left: [...moves, ...pair('F3/^D', 'slide')], background: BAND };
  }
}
