const MOST_KEPT = 20;
/** Long enough to read one. After that it would only hide the game. */
const SECONDS_SHOWN = 10;

/** The warnings since the game was last loaded, each once. */
export class Warnings {
  readonly #messages = new Set<string>();
  #shownUntil = 0;

  get messages(): string[] {
    return [...this.#messages];
  }

  get areNew(): boolean {
    return performance.now() < this.#shownUntil;
  }

  add(message: string): void {
    if (this.#messages.has(message) || this.#messages.size === MOST_KEPT) return;
    this.#messages.add(message);
    this.#shownUntil = performance.now() + SECONDS_SHOWN * 1000;
  }

  clear(): void {
    this.#messages.clear();
  }
}
