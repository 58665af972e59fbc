import { clamp, type MouseEvent } from '@ttycade/core';
import { leastSize, type Size, withinLimit } from '@ttycade/engine';
import type { CellRect } from '@ttycade/graphics';
import { cellSize, type Mode, type Placement, place, present, Surface } from '@ttycade/render';
import type { DevHost } from '../dev-host.ts';
import { Inspector } from '../inspector/inspector.ts';
import { drawLines } from '../lines.ts';
import { Meter } from '../play/meter.ts';
import type { Runner } from '../play/runner.ts';
import { drawFailure, drawNotice, drawWarnings } from './notices.ts';
import { drawOutlines, markEntity } from './outlines.ts';
import { newsOf, statusBar } from './status-bar.ts';

const [NARROWEST_PANEL, WIDEST_PANEL] = [34, 60];

/** Lays out the terminal: the game, the inspector on its right, notices over it and the status bar below. */
export class DevScreen {
  readonly inspector: Inspector;
  showsOutlines = false;
  readonly #runner: Runner;
  readonly #host: DevHost;
  readonly #meter: Meter;
  readonly #surfaces = new Map<string, Surface>();
  #placement: Placement | undefined;
  /** The game's columns that have slid off to the left. */
  #skipped = 0;
  #countedTick = 0;

  constructor(runner: Runner, host: DevHost) {
    this.#runner = runner;
    this.#host = host;
    this.#meter = new Meter(host.terminal, host.flags);
    this.inspector = new Inspector(runner, host.logs, this.#meter);
  }

  get fitsGame(): boolean {
    const { game } = this.#runner;
    const { columns, rows } = this.#host.terminal;
    return !game || (leastSize(game).columns <= columns && leastSize(game).rows <= rows);
  }

  intoGame(event: MouseEvent): MouseEvent {
    return { ...event, ...this.#placement?.cellAt({ column: event.column + this.#skipped, row: event.row }) };
  }

  draw(gameMode: Mode | undefined): Surface {
    const { terminal, flags } = this.#host;
    const { columns, rows } = withinLimit(terminal);
    const screen = this.#surface('screen', { columns, rows }, flags.mode ?? gameMode);
    const picture = this.fitsGame ? this.#runner.machine.draw() : undefined;
    const spare = Math.max(columns - (picture?.columns ?? 0) - 2, Math.floor(columns * 0.3));
    const panel = this.inspector.isOpen ? Math.min(columns, clamp(spare, NARROWEST_PANEL, WIDEST_PANEL)) : 0;
    screen.clear();
    this.#measure(picture);
    if (picture) this.#drawGame(screen, this.#annotate(picture), columns - panel);
    if (panel > 0) this.inspector.draw(screen, { column: columns - panel, row: 0, columns: panel, rows: rows - 1 });
    this.#drawNotices(screen, { column: 0, row: 0, columns: columns - panel, rows: rows - 1 });
    const shown = picture && this.#placement;
    const isBarFree = !shown || shown.row + shown.rows + (this.#runner.game?.border ? 1 : 0) < rows;
    const isShared = (this.#runner.machine.session?.players.length ?? 0) > 1;
    if (isBarFree || isShared || panel > 0 || newsOf(this.#runner) || this.#runner.warnings.messages.length > 0) {
      drawLines(screen, { column: 0, row: rows - 1, columns, rows: 1 }, [statusBar(this.#runner, columns)]);
    }
    return screen;
  }

  #measure(picture: Surface | undefined): void {
    const { game, machine, isStopped } = this.#runner;
    if (!game || !picture || isStopped || !this.inspector.isOpen) this.#meter.rest();
    else if (machine.moment !== this.#countedTick) this.#meter.count(game, picture);
    this.#countedTick = machine.moment;
  }

  /** On a copy, as a transition starts from the game's last picture. */
  #annotate(picture: Surface): Surface {
    const { machine, failure } = this.#runner;
    const { chosen } = this.inspector;
    const { session, player } = machine;
    if (!session || !player || failure || !(this.showsOutlines || chosen)) return picture;
    const copy = this.#surface('copy', picture, picture.mode);
    present(picture, copy);
    if (this.showsOutlines) drawOutlines(copy.pixels, session, player.id);
    if (chosen) markEntity(copy.pixels, chosen.stage.contextOf(player), chosen.entity);
    return copy;
  }

  /** Centred in the columns that the inspector leaves. If they are too few, it runs on under the inspector. */
  #drawGame(screen: Surface, picture: Surface, free: number): void {
    const columns = Math.min(screen.columns, Math.max(free, picture.columns));
    const area = this.#surface('area', { columns, rows: screen.rows }, screen.mode);
    this.#placement = place(picture, area, this.#runner.game ?? {});
    const skipped = Math.round((columns - free) * this.inspector.slide);
    this.#skipped = skipped;
    const { width, height, words } = area.pixels;
    const left = skipped * cellSize(screen.mode).width;
    for (let y = 0; y < height; y++) {
      screen.pixels.words.set(words.subarray(y * width + left, (y + 1) * width), y * screen.pixels.width);
    }
    screen.textLayer.paste(area.textLayer, -skipped, 0);
    screen.background = area.background;
    screen.drawnFor = area.drawnFor;
  }

  #drawNotices(screen: Surface, area: CellRect): void {
    const { game, failure, machine, canGoBack, warnings, isPaused } = this.#runner;
    const { messages } = warnings;
    if (messages.length > 0 && (warnings.areNew || isPaused)) drawWarnings(screen, area, messages);
    if (failure) drawFailure(screen, area, failure, canGoBack);
    else if (game && !this.fitsGame) {
      const { columns, rows } = leastSize(game);
      drawNotice(screen, area, 'Paused: too small', [
        `Needs ${columns}x${rows}`,
        `Has ${screen.columns}x${screen.rows}`,
      ]);
    } else if (machine.session?.exitStatus !== undefined) {
      drawNotice(screen, area, 'The game has quit', [
        'F5 or Ctrl+R restarts,',
        'F6 or Ctrl+B goes back,',
        'Ctrl+C leaves.',
      ]);
    }
  }

  #surface(use: string, { columns, rows }: Size, mode: Mode = 'half-block'): Surface {
    const old = this.#surfaces.get(use);
    if (old?.columns === columns && old.rows === rows && old.mode === mode) return old;
    const surface = new Surface({ columns, rows, mode });
    this.#surfaces.set(use, surface);
    return surface;
  }
}
