import { checkKeys, frozenCopy } from '@ttycade/core';
import type { Bitmap, Color } from '@ttycade/graphics';

/** An image, with the place of its top left corner relative to that of the image it was made from. */
export interface PlacedImage {
  readonly image: Bitmap;
  readonly x: number;
  readonly y: number;
}

/** The picture that a mask is laid on. */
export interface MaskArea {
  readonly width: number;
  readonly height: number;
  /** A pixel's width over its height. */
  readonly pixelAspect: number;
}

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

export interface State {
  readonly kind: Kind;
  readonly settings: Settings;
}

let lastStamp = 0;
/** By field. Filters that share accessors share a compact shape. */
const accessors = new Map<string, PropertyDescriptor>();

/** A filter whose settings read and write as ordinary fields. They are accessors so that no frame has to compare them. */
export class DefinedFilter {
  #stamp = ++lastStamp;
  readonly #kind: Kind;
  readonly #settings: Settings = {};

  /** @internal */
  constructor(kind: Kind, settings: object) {
    this.#kind = kind;
    if (kind.checks) checkKeys(`${kind.name} option`, settings, Object.keys(kind.checks));
    for (const [field, value] of Object.entries(settings)) {
      this.#set(field, value);
      Object.defineProperty(this, field, DefinedFilter.#accessorOf(field));
    }
    Object.preventExtensions(this);
  }

  /** @internal */
  static stateOf(filter: DefinedFilter): State {
    return { kind: filter.#kind, settings: filter.#settings };
  }

  /** @internal A number that no other filter has, and that changes with the settings. */
  static stampOf(filter: DefinedFilter): number {
    return filter.#stamp;
  }

  static #accessorOf(field: string): PropertyDescriptor {
    const accessor = accessors.get(field) ?? {
      enumerable: true,
      get(this: DefinedFilter): unknown {
        return this.#settings[field];
      },
      set(this: DefinedFilter, value: unknown): void {
        if (value !== this.#settings[field]) this.#set(field, value);
      },
    };
    accessors.set(field, accessor);
    return accessor;
  }

  #set(field: string, value: unknown): void {
    try {
      this.#kind.checks?.[field](value);
    } catch (cause) {
      throw new Error(`The ${field} of ${this.#kind.name}(): ${(cause as Error).message}`, { cause });
    }
    // A change deep inside a setting would go unnoticed, so it is made an error.
    this.#settings[field] = frozenCopy(value);
    this.#stamp = ++lastStamp;
  }

  /** @internal Makes `console.log` print the values, not `[Getter/Setter]`. */
  [Symbol.for('nodejs.util.inspect.custom')](): Settings {
    return { filter: this.#kind.name, ...this.#settings };
  }
}
