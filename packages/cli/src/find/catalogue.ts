import type { Game } from '@ttycade/engine';
import { harmless } from '@ttycade/terminal';
import { type Cached, cachedGame, cachedGames, install, loadCached, remove } from './cache.ts';
import { NO_GAMES } from './game-list.ts';
import type { Published } from './published.ts';
import { lookUp, searchGames } from './registry.ts';

export interface Entry extends Published {
  readonly cached?: Cached;
}

/** What "More games" shows, and the work behind it. npm runs between ticks, so this lives outside the session. */
export class Catalogue {
  /** The cached games, then the others that were found. */
  entries: readonly Entry[] = [];
  selected = 0;
  /** What is being done for the player, if anything. The search is apart, so that it holds up no cached game. */
  task: string | undefined;
  isSearching = true;
  message = '';
  /** Waits for the player to agree. */
  question: { readonly game: Published; readonly agree: () => void } | undefined;
  /** Loaded, and to be played. */
  chosen: Game | undefined;
  #found: readonly Published[] = [];
  readonly #search = new AbortController();
  #work = new AbortController();

  constructor() {
    this.#list();
    void searchGames([], this.#search.signal)
      .then((found) => {
        this.#found = found;
        if (found.length === 0) this.message = NO_GAMES;
        this.#list();
      })
      .catch((error) => this.report(error))
      .finally(() => {
        this.isSearching = false;
      });
  }

  select(index: number): void {
    this.selected = Math.max(0, Math.min(index, this.entries.length - 1));
  }

  /** The player moves on, so the message gives way to the next game's details. */
  move(by: number): void {
    if (by === 0 || this.entries.length === 0) return;
    this.message = '';
    this.select(this.selected + by);
  }

  play(): void {
    const entry = this.entries[this.selected];
    if (!entry) return;
    this.#do(`Opening ${entry.name}`, async (signal) => {
      const cached = cachedGame(entry.name);
      if (cached) this.chosen = await loadCached(cached, signal);
      else {
        this.#offer(await lookUp(entry.name, signal), (game) => {
          this.chosen = game;
        });
      }
    });
  }

  update(): void {
    const { cached } = this.entries[this.selected] ?? {};
    if (!cached) return;
    this.#do(`Looking up ${cached.name}`, async (signal) => {
      const latest = await lookUp(cached.name, signal);
      if (latest.version === cached.version) this.message = `${cached.name} ${cached.version} is the latest.`;
      else {
        this.#offer(latest, () => {
          this.message = `Updated ${cached.name} to ${latest.version}.`;
        });
      }
    });
  }

  remove(): void {
    const { cached } = this.entries[this.selected] ?? {};
    if (!cached) return;
    this.#do(`Removing ${cached.name}`, async () => {
      remove(cached.name);
      this.message = `Removed ${cached.name}. Its saves stay.`;
    });
  }

  cancel(): void {
    this.#work.abort();
  }

  close(): void {
    this.cancel();
    this.#search.abort();
  }

  #offer(game: Published, then: (loaded: Game) => void): void {
    const agree = (): void => this.#do(`Installing ${game.name}`, async (signal) => then(await install(game, signal)));
    this.question = { game, agree };
  }

  #do(task: string, work: (signal: AbortSignal) => Promise<void>): void {
    if (this.task) return;
    this.task = task;
    this.message = '';
    this.#work = new AbortController();
    void work(this.#work.signal)
      .then(() => this.#list())
      .catch((error) => this.report(error))
      .finally(() => {
        this.task = undefined;
      });
  }

  report(error: unknown, lead = ''): void {
    if (error instanceof Error && error.name === 'AbortError') return;
    this.message = lead + harmless(error instanceof Error ? error.message : String(error));
  }

  #list(): void {
    const { name } = this.entries[this.selected] ?? {};
    const own = cachedGames().map((cached) => ({ ...cached, cached }));
    this.entries = [...own, ...this.#found.filter((game) => !own.some((cached) => cached.name === game.name))];
    this.select(this.entries.findIndex((entry) => entry.name === name));
  }
}
