import { checkKeys, quote } from '@ttycade/core';
import type { Bitmap, Color } from '@ttycade/graphics';
import { DefinedFilter, type Kind, type MaskArea, type PlacedImage } from './defined-filter.ts';

/**
 * A step of a chain: what a stock filter or one from `defineFilter` gives, or a function of the image alone.
 * The function gets a copy that it may draw on. An image of another size is anchored as the sprite's own would be.
 *
 * @example
 * const underline: Filter = (image) => {
 *   image.fillRect(0, image.height - 1, image.width, 1, 'red');
 *   return image;
 * };
 */
export type Filter = DefinedFilter | ((image: Bitmap) => Bitmap | PlacedImage);

/** What `defineFilter` gives. Call it for a filter; it also stands for its kind, as in `filters.get(bird, rotate)`. */
export interface FilterKind<Args extends unknown[], S> {
  (...args: Args): DefinedFilter & S;
  /** @internal */
  readonly kind: Kind;
}

interface Basics<Args extends unknown[], S, M> {
  readonly name: string;
  /** Turns the arguments into the filter's fields. */
  readonly settings: (...args: Args) => S;
  /** For each field, a function that throws if a value will not do. */
  readonly checks?: { readonly [Field in keyof S]: (value: S[Field]) => unknown };
  /**
   * Makes the filter depend on time. It runs again only when what this gives has changed.
   * `progress` goes from 0 to 1 in a filter that was added for a set time, and is 0 in others.
   */
  readonly moment?: (seconds: number, settings: S, progress: number) => M;
}

interface OfImages<S, M> {
  readonly apply: (image: Bitmap, settings: S, moment: M) => Bitmap | PlacedImage;
  /** How far it moves pixels; such a filter moves text too. A screen's edges are drawn out that far first, so that no gap opens. */
  readonly reach?: (settings: S) => number;
}

interface OfColors<S, M> {
  /** Gives the new colour for an old one. Such a filter covers text too. */
  readonly color: (color: number, settings: S, moment: M) => Color;
}

interface OfMasks<S, M> {
  /** Gives a test of whether a pixel stays. Such a filter erases text too. */
  readonly mask: (area: MaskArea, settings: S, moment: M) => (x: number, y: number) => boolean;
}

export type FilterDefinition<Args extends unknown[], S, M> = Basics<Args, S, M> &
  (OfImages<S, M> | OfColors<S, M> | OfMasks<S, M>);

const KEYS = ['name', 'settings', 'checks', 'moment', 'apply', 'reach', 'color', 'mask'];

/**
 * Declares a filter that has settings or depends on time. It does its work in one of `apply`, `color` and `mask`.
 *
 * @example
 * const pulse = defineFilter({
 *   name: 'pulse',
 *   settings: (color: Color = 'red') => ({ color }),
 *   moment: (seconds) => Math.abs(Math.sin(seconds * 3)),
 *   color: (old, { color }, amount) => mix(old, color, amount),
 * });
 */
export function defineFilter<Args extends unknown[], S extends object, M = undefined>(
  definition: FilterDefinition<Args, S, M>,
): FilterKind<Args, S> {
  checkKeys('filter option', definition, KEYS);
  const kind = definition as unknown as Kind;
  const works = [kind.apply, kind.color, kind.mask].filter((work) => typeof work === 'function');
  if (typeof kind.name !== 'string' || typeof definition.settings !== 'function' || works.length !== 1) {
    throw new Error('defineFilter() needs a name, a settings function, and exactly one of apply, color and mask.');
  }
  const create = (...args: Args): DefinedFilter & S =>
    new DefinedFilter(kind, definition.settings(...args)) as DefinedFilter & S;
  return Object.assign(create, { kind });
}

/** Undefined for a plain function. */
export function kindOfFilter(filter: Filter): Kind | undefined {
  return filter instanceof DefinedFilter ? DefinedFilter.stateOf(filter).kind : undefined;
}

export function checkFilter(filter: Filter): void {
  if (filter instanceof DefinedFilter) return;
  if (typeof filter !== 'function') {
    throw new Error(`${quote(filter)} is not a filter. Use one such as invert(), or a function of an image.`);
  }
  if (!('kind' in filter)) return;
  const { name } = filter.kind as Kind;
  throw new Error(`Call the filter: write ${name}(), not ${name}.`);
}

export function checkChain(chain: readonly Filter[]): void {
  if (!Array.isArray(chain)) throw new Error('A chain is a list of filters, such as [invert()].');
  chain.forEach(checkFilter);
}
