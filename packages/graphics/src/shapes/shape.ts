import { checkKeys, type Rect, type Vector } from '@ttycade/core';
import type { Bitmap } from '../bitmap/bitmap.ts';
import { pixelAt, pixelsAt, windowOf } from '../tracing/points.ts';
import { type ClosedShape, Shape } from '../tracing/traced-shape.ts';
import { bezier } from './bezier.ts';
import { ellipse } from './ellipse.ts';
import { flood } from './flood.ts';
import { polyline } from './line.ts';
import { type PlotOptions, type PlotSource, plot } from './plot.ts';
import { polygon, rectangle } from './polygon.ts';

/**
 * Shapes, to draw on a bitmap or to iterate as points. Coordinates are rounded down to pixels.
 * @example
 * screen.pixels.draw(shape.line(ship, target), 'red');
 * screen.pixels.draw(shape.circle({ x: 20, y: 12 }, 6).filled(), 'gold');
 */
export const shape = {
  /** Both ends are included. */
  line: (from: Vector, to: Vector): Shape => new Shape(polyline([pixelAt(from), pixelAt(to)])),
  /** Lines from each point to the next. A point that is not finite leaves a gap. */
  polyline: (points: Iterable<Vector>): Shape => new Shape(polyline(pixelsAt(points))),
  /** The last corner joins the first. Filled, it is solid even where it crosses itself. */
  polygon: (corners: Iterable<Vector>): ClosedShape => polygon(pixelsAt(corners)),
  triangle: (a: Vector, b: Vector, c: Vector): ClosedShape => polygon(pixelsAt([a, b, c])),
  /** The outline lies just inside the area. */
  rectangle: (area: Rect): ClosedShape => rectangle(windowOf(area)),
  /**
   * `2 * radius + 1` pixels across. Where pixels are not square, `aspect` (their width over their height) keeps it round.
   * @example shape.circle(center, 10, { aspect: screen.pixelAspect });
   */
  circle(center: Vector, radius: number, options: { aspect?: number } = {}): ClosedShape {
    if ('fill' in options) throw new Error('To fill a shape, write shape.circle(center, radius).filled().');
    checkKeys('circle option', options, ['aspect']);
    return ellipse(pixelAt(center), radius, radius * (options.aspect ?? 1));
  },
  ellipse: (center: Vector, radiusX: number, radiusY: number): ClosedShape =>
    ellipse(pixelAt(center), radiusX, radiusY),
  /** A curve from the first point to the last, pulled toward any number between. */
  bezier: (controls: Iterable<Vector>): Shape => new Shape(bezier(pixelsAt(controls))),
  /**
   * A line graph of a series, of points or of a function, stretched over an area and clipped to it. NaN leaves a gap.
   * @example shape.plot(Math.sin, { x: 0, y: 0, width: 60, height: 20 }, { from: 0, to: 2 * Math.PI });
   */
  plot: (source: PlotSource, area: Rect, options: PlotOptions = {}): Shape =>
    new Shape(plot(source, windowOf(area), options)),
  /**
   * The pixels of one colour that are joined to `start` by their sides.
   * @example pixels.draw(shape.flood(pixels, { x: 4, y: 4 }), 'teal');
   */
  flood: (bitmap: Bitmap, start: Vector): Shape => new Shape(flood(bitmap, pixelAt(start))),
};
