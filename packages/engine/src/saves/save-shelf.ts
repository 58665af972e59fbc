import type { SaveContent } from './save-text.ts';

export interface SaveName {
  readonly name: string;
  readonly slot: string;
}

/** Where a host puts one game's saves, each under a path. A method throws if the place refuses. */
export interface SaveShelf {
  /** Its own path. */
  readonly root: string;
  list(): SaveName[];
  pathOf(save: SaveName): string;
  read(path: string): SaveContent | 'missing' | 'damaged' | 'newer';
  /** Replaces what is there in one step. */
  write(path: string, text: string): void;
  remove(path: string): void;
  /** Keeps what is there under another path, and gives that. */
  setAside(path: string): string;
  /** The end of a sentence about a refusal: its cause and its fix. */
  explain(error: unknown): string;
  /** Tells the player. */
  warn(message: string): void;
}
