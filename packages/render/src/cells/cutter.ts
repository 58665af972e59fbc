import { RampCutter } from './ramp-cutter.ts';

/** With fewer dots, trying every cut is as quick. */
const LEAST_DOTS_FOR_RAMPS = 6;

export function countDots(pattern: number): number {
  let dots = 0;
  for (let rest = pattern; rest !== 0; rest &= rest - 1) dots++;
  return dots;
}

/** Parts the dots of a cell into the two groups whose mean colours leave the least squared error. */
export class Cutter {
  /** For each distinct colour, the pattern of its dots. The best cut never parts them, so pixel art has few to try. */
  private readonly patterns: Int32Array;
  /** For each distinct colour, how far its dots lie in all from the mean red, green and blue, scaled to stay whole. */
  private readonly pulls: Int32Array;
  /** For each pattern, one over the product of the sizes of its two groups. */
  private readonly weights: Float64Array;
  private readonly ramps: RampCutter | undefined;

  constructor(dots: number) {
    if (dots >= LEAST_DOTS_FOR_RAMPS) this.ramps = new RampCutter(dots);
    this.patterns = new Int32Array(dots);
    this.pulls = new Int32Array(dots * 3);
    this.weights = new Float64Array(1 << dots).map((_, on) => 1 / (countDots(on) * (dots - countDots(on))));
  }

  /** The pattern of one group: that with the strongest pull for its size. */
  bestCut(pixels: Int32Array): number {
    return this.ramps?.cut(pixels) || this.tryAll(pixels);
  }

  /** In Gray code order, each try moves one colour. */
  private tryAll(pixels: Int32Array): number {
    const { patterns, pulls, weights } = this;
    const end = 1 << (this.gather(pixels) - 1);
    let best = patterns[0];
    let most = 0;
    let pattern = 0;
    let red = 0;
    let green = 0;
    let blue = 0;
    for (let step = 1; step < end; step++) {
      const color = 31 - Math.clz32(step & -step);
      const sign = pattern & patterns[color] ? -1 : 1;
      pattern ^= patterns[color];
      red += Math.imul(sign, pulls[color * 3]);
      green += Math.imul(sign, pulls[color * 3 + 1]);
      blue += Math.imul(sign, pulls[color * 3 + 2]);
      const gain = (red * red + green * green + blue * blue) * weights[pattern];
      if (gain <= most) continue;
      most = gain;
      best = pattern;
    }
    return best;
  }

  /** Fills `patterns` and `pulls`, and returns the number of distinct colours. */
  private gather(pixels: Int32Array): number {
    const { patterns, pulls } = this;
    const dots = pixels.length;
    let redBlue = 0;
    let green = 0;
    for (let dot = 0; dot < dots; dot++) {
      redBlue += pixels[dot] & 0xff00ff;
      green += (pixels[dot] >> 8) & 255;
    }
    let colors = 0;
    for (let dot = 0, seen = 0; dot < dots; dot++) {
      if (seen & (1 << dot)) continue;
      const pixel = pixels[dot];
      let pattern = 0;
      for (let other = dot; other < dots; other++) if (pixels[other] === pixel) pattern |= 1 << other;
      const count = countDots(pattern);
      seen |= pattern;
      patterns[colors] = pattern;
      pulls[colors * 3] = count * ((pixel & 255) * dots - (redBlue & 0xffff));
      pulls[colors * 3 + 1] = count * (((pixel >> 8) & 255) * dots - green);
      pulls[colors * 3 + 2] = count * (((pixel >> 16) & 255) * dots - (redBlue >> 16));
      colors++;
    }
    return colors;
  }
}
