import { checkKeys, lerp, quote } from '@ttycade/core';
import type { Tracer, Window } from '../tracing/traced-shape.ts';
import { polyline } from './line.ts';

/** What a plot shows: a series of numbers, or a function. */
export type PlotSource = Iterable<number> | ((x: number) => number);

/** The scales of a plot. */
export interface PlotOptions {
  /** The values at the bottom and top rows: by default the least and the greatest. */
  min?: number;
  max?: number;
  /** What a function is given at the left and right columns: by default 0 and 1. */
  from?: number;
  to?: number;
}

const MOST_SAMPLES = 8192;

export function plot(source: PlotSource, area: Window, options: PlotOptions): Tracer {
  const values = valuesOf(source, area.right - area.left, options);
  const finite = values.filter(Number.isFinite);
  const {
    min = finite.reduce((least, value) => Math.min(least, value), options.max ?? Number.POSITIVE_INFINITY),
    max = finite.reduce((most, value) => Math.max(most, value), min),
  } = options;
  const heightOf = (value: number): number => (min === max ? 0.5 + value - min : (value - min) / (max - min));
  const curve = polyline(
    values.map((value, index) => ({
      x: area.left + Math.round((index * (area.right - area.left - 1)) / (values.length - 1 || 1)),
      y: area.bottom - 1 - Math.round(heightOf(value) * (area.bottom - area.top - 1)),
    })),
  );
  return (window, span) => {
    const top = Math.max(window.top, area.top);
    const bottom = Math.min(window.bottom, area.bottom);
    curve({ ...window, top, bottom }, (y, left, right) => span(y, left, y >= top && y < bottom ? right : left));
  };
}

function valuesOf(source: PlotSource, width: number, options: PlotOptions): number[] {
  if (typeof source !== 'function') {
    if (!source?.[Symbol.iterator])
      throw new Error(`A plot shows a list of numbers or a function, not ${quote(source)}.`);
    checkKeys('option for the plot of a series', options, ['min', 'max']);
    return [...source];
  }
  checkKeys('plot option', options, ['min', 'max', 'from', 'to']);
  const { from = 0, to = 1 } = options;
  const length = Math.min(width, MOST_SAMPLES);
  return Array.from({ length }, (_, index) => source(lerp(from, to, index / (length - 1 || 1))));
}
