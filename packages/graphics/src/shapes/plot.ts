import { checkKeys, lerp, quote, type Vector, warn } from '@ttycade/core';
import type { Tracer, Window } from '../tracing/traced-shape.ts';
import { polyline } from './line.ts';

/** What a plot shows: a series of numbers, points to join in order, or a function. */
export type PlotSource = Iterable<number> | Iterable<Vector> | ((x: number) => number);

/** The scales of a plot. */
export interface PlotOptions {
  /** The values at the bottom and top rows: by default the least and the greatest. */
  min?: number;
  max?: number;
  /** The `x` at the left and right columns: by default 0 and 1 for a function, and the least and greatest for points. */
  from?: number;
  to?: number;
}

interface Series extends Pick<PlotOptions, 'from' | 'to'> {
  readonly xs: readonly number[];
  readonly ys: readonly number[];
}

const MOST_SAMPLES = 8192;
const OPTIONS = ['min', 'max', 'from', 'to'];
const ADVICE = 'A plot shows a list of numbers, a list of points such as { x: 3, y: 5 }, or a function';

export function plot(source: PlotSource, area: Window, options: PlotOptions): Tracer {
  const { xs, ys, from, to } = seriesOf(source, area.right - area.left, options);
  const [left, right] = rangeOf(xs, from, to);
  const [min, max] = rangeOf(ys, options.min, options.max);
  const heightOf = (y: number): number => (min === max ? 0.5 + y - min : (y - min) / (max - min));
  const curve = polyline(
    ys.map((y, index) => ({
      x: area.left + Math.round(((xs[index] - left) * (area.right - area.left - 1)) / (right - left || 1)),
      y: area.bottom - 1 - Math.round(heightOf(y) * (area.bottom - area.top - 1)),
    })),
  );
  return (window, span) => {
    const inside = {
      left: Math.max(window.left, area.left),
      top: Math.max(window.top, area.top),
      right: Math.min(window.right, area.right),
      bottom: Math.min(window.bottom, area.bottom),
    };
    curve(inside, (y, start, end) => {
      const isInside = y >= inside.top && y < inside.bottom && start >= inside.left && start < inside.right;
      span(y, start, isInside ? end : start);
    });
  };
}

function rangeOf(values: readonly number[], start?: number, end?: number): [number, number] {
  const finite = values.filter(Number.isFinite);
  const low = start ?? finite.reduce((least, value) => Math.min(least, value), end ?? Number.POSITIVE_INFINITY);
  return [low, end ?? finite.reduce((most, value) => Math.max(most, value), low)];
}

function seriesOf(source: PlotSource, width: number, options: PlotOptions): Series {
  if (typeof source === 'function') {
    checkKeys('plot option', options, OPTIONS);
    const { from = 0, to = 1 } = options;
    const length = Math.min(width, MOST_SAMPLES);
    return evenly(Array.from({ length }, (_, index) => source(lerp(from, to, index / (length - 1 || 1)))));
  }
  if (!source?.[Symbol.iterator]) throw new Error(`${ADVICE}, not ${quote(source)}.`);
  const items: unknown[] = [...source];
  // A list of points may be empty as yet.
  if (items.length > 0 && !items.some(isPoint)) {
    checkKeys('option for the plot of a series', options, ['min', 'max']);
    return evenly(items);
  }
  checkKeys('plot option', options, OPTIONS);
  const points = items.map((item) => (isPoint(item) ? item : { x: Number.NaN, y: Number.NaN }));
  return { xs: points.map(({ x }) => x), ys: points.map(({ y }) => y), from: options.from, to: options.to };
}

function evenly(values: readonly unknown[]): Series {
  const odd = values.find((value) => typeof value !== 'number' && value !== undefined && value !== null);
  if (odd !== undefined) warn(`${ADVICE}, but one of its values is ${quote(odd)}.`);
  return { xs: values.map((_, index) => index), ys: values as number[] };
}

function isPoint(item: unknown): item is Vector {
  return typeof (item as Vector)?.x === 'number' && typeof (item as Vector).y === 'number';
}
