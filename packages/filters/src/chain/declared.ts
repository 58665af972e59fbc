import { checkKeys } from '@ttycade/core';
import type { Bitmap, Color } from '@ttycade/render';
import type { MaskArea, PlacedImage } from './filter.ts';
import { isData } from './keys.ts';

type Settings = Record<string, unknown>;

/** A filter's definition, with its types forgotten. */
export interface Kind {
  readonly name: string;
  readonly checks?: Readonly<Record<string, (value: unknown) => unknown>>;
  readonly moment?: (seconds: number, settings: Settings, progress: number) => unknown;
  readonly apply?: (image: Bitmap, settings: Settings, moment: unknown) => Bitmap | PlacedImage;
  readonly reach?: (settings: Settings) => number;
  readonly color?: (color: number, settings: Settings, moment: unknown) => Color;
  readonly mask?: (area: MaskArea, settings: Settings, moment: unknown) => (x: number, y: number) => boolean;
}

/** Has one shape for every kind of filter, which keeps the check of a chain quick. */
export interface State {
  readonly kind: Kind;
  readonly settings: Settings;
  /** Rises whenever a setting takes another value. */
  revision: number;
}

/** A filter whose settings read and write as ordinary fields. They are accessors so that no frame has to compare them. */
export class Declared {
  readonly #state: State;

  constructor(kind: Kind, settings: object) {
    this.#state = { kind, settings: {}, revision: 0 };
    if (kind.checks) checkKeys(`${kind.name} option`, settings, Object.keys(kind.checks));
    for (const [field, value] of Object.entries(settings)) {
      this.#set(field, value);
      Object.defineProperty(this, field, {
        enumerable: true,
        get: () => this.#state.settings[field],
        set: (next: unknown) => next === this.#state.settings[field] || this.#set(field, next),
      });
    }
    Object.preventExtensions(this);
  }

  static stateOf(filter: Declared): State {
    return filter.#state;
  }

  #set(field: string, value: unknown): void {
    const state = this.#state;
    try {
      state.kind.checks?.[field](value);
    } catch (cause) {
      throw new Error(`The ${field} of ${state.kind.name}(): ${(cause as Error).message}`, { cause });
    }
    state.settings[field] = frozenCopy(value);
    state.revision++;
  }

  /** Makes `console.log` print the values, not `[Getter/Setter]`. */
  [Symbol.for('nodejs.util.inspect.custom')](): Settings {
    return { filter: this.#state.kind.name, ...this.#state.settings };
  }
}

/** A change deep inside a setting would go unnoticed, so it is made an error. */
function frozenCopy(value: unknown): unknown {
  if (!isData(value)) return value;
  if (Array.isArray(value)) return Object.freeze(value.map(frozenCopy));
  return Object.freeze(Object.fromEntries(Object.entries(value).map(([key, item]) => [key, frozenCopy(item)])));
}
