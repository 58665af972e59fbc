import type { Surface, TileMap } from '@ttycade/render';
import type { Look } from './fit.ts';
import { MapSubject } from './map-subject.ts';
import { cycle, type Subject } from './subject.ts';

/** Shows a project's levels one at a time. Each is read when its turn comes, so a broken one hides no others. */
export class LevelsSubject implements Subject {
  readonly #names: readonly string[];
  readonly #load: (name: string) => Promise<TileMap>;
  #wanted: string;
  /** The level, or why it cannot be shown. */
  #shown: { readonly name: string; readonly map?: MapSubject; readonly problem?: string };

  constructor(names: readonly string[], first: TileMap, load: (name: string) => Promise<TileMap>) {
    this.#names = names;
    this.#load = load;
    this.#wanted = first.name ?? names[0];
    this.#shown = { name: this.#wanted, map: new MapSubject(first) };
  }

  obey(key: string, shift: boolean): void {
    if (key === 'l') void this.#turnTo(cycle(this.#names, this.#wanted, shift));
    else this.#shown.map?.obey(key, shift);
  }

  hold(key: string, shift: boolean): void {
    this.#shown.map?.hold(key, shift);
  }

  advance(): string {
    return `${this.#shown.name} ${this.#shown.map?.advance()}`;
  }

  draw(screen: Surface, rows: number, look: Look): ReturnType<Subject['draw']> {
    const { name, map, problem = '' } = this.#shown;
    const { details = [], keys = [] } = map?.draw(screen, rows, look) ?? {};
    const lines = problem.match(new RegExp(`.{1,${Math.max(1, screen.columns - 2)}}`, 'gu')) ?? [];
    for (const [row, line] of lines.slice(0, rows).entries()) screen.text(1, row, line);
    const turn = `${this.#names.indexOf(name) + 1}/${this.#names.length}`;
    return { title: name, details, keys: [['l', turn], ...keys] };
  }

  async #turnTo(name: string): Promise<void> {
    this.#wanted = name;
    const outcome = await this.#load(name)
      .then((map) => ({ map: new MapSubject(map) }))
      .catch((error: Error) => ({ problem: error.message }));
    if (this.#wanted === name) this.#shown = { name, ...outcome };
  }
}
