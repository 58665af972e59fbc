/**
 * Finds the best cut of a cell whose colours lie nearly on a line, as in any smooth picture, from the few cuts along
 * that line. What lies off the line bounds what any other cut could gain, so the result is proved, or none is given.
 */
export class RampCutter {
  /** For each dot, its place along the line and, in the low three bits, its number. */
  private readonly order: Int32Array;
  /** For each size of a group, one over the product of the two groups' sizes. */
  private readonly weights: Float64Array;

  constructor(dots: number) {
    this.order = new Int32Array(dots);
    this.weights = new Float64Array(dots).map((_, size) => 1 / (size * (dots - size)));
  }

  /** The pattern of the group without the last dot, or 0 if the best cut is not certain. */
  cut(pixels: Int32Array): number {
    const { order, weights } = this;
    const dots = pixels.length;
    // `| 0` and `imul` spare each step a check for overflow.
    // The ends of a ramp are at the ends of one of the cell's diagonals.
    const corner = distance(pixels[0], pixels[dots - 1]) >= distance(pixels[1], pixels[dots - 2]) ? 0 : 1;
    const from = pixels[corner];
    const to = pixels[dots - 1 - corner];
    const length = distance(from, to);
    if (length === 0) return 0;
    const lineRed = (to & 255) - (from & 255);
    const lineGreen = ((to >> 8) & 255) - ((from >> 8) & 255);
    const lineBlue = ((to >> 16) & 255) - ((from >> 16) & 255);

    let reds = 0;
    let greens = 0;
    let blues = 0;
    let squares = 0;
    let placeSquares = 0;
    for (let dot = 0; dot < dots; dot++) {
      const pixel = pixels[dot];
      const red = pixel & 255;
      const green = (pixel >> 8) & 255;
      const blue = (pixel >> 16) & 255;
      const place = (Math.imul(red, lineRed) + Math.imul(green, lineGreen) + Math.imul(blue, lineBlue)) | 0;
      reds = (reds + red) | 0;
      greens = (greens + green) | 0;
      blues = (blues + blue) | 0;
      squares = (squares + red * red + green * green + blue * blue) | 0;
      placeSquares += place * place;
      const key = (place << 3) | dot;
      let at = dot;
      for (; at > 0 && order[at - 1] < key; at--) order[at] = order[at - 1];
      order[at] = key;
    }
    const places = Math.imul(reds, lineRed) + Math.imul(greens, lineGreen) + Math.imul(blues, lineBlue);
    const spread = dots * squares - reds * reds - greens * greens - blues * blues;
    const offLine = spread - (dots * placeSquares - places * places) / length;

    let best = 0;
    let most = 0;
    let mostByOthers = 0;
    for (let size = 1, pattern = 0, red = 0, green = 0, blue = 0, along = 0; size < dots; size++) {
      const key = order[size - 1];
      const pixel = pixels[key & 7];
      pattern |= 1 << (key & 7);
      red = (red + Math.imul(pixel & 255, dots) - reds) | 0;
      green = (green + Math.imul((pixel >> 8) & 255, dots) - greens) | 0;
      blue = (blue + Math.imul((pixel >> 16) & 255, dots) - blues) | 0;
      // Along the line, the next best group of this size has the next dot in place of its last.
      const runnerUp = Math.max(0, (along + Math.imul(order[size] >> 3, dots) - places) | 0);
      along = (along + Math.imul(key >> 3, dots) - places) | 0;
      const byOthers = runnerUp * runnerUp * weights[size];
      if (byOthers > mostByOthers) mostByOthers = byOthers;
      const gain = ((Math.imul(red, red) + Math.imul(green, green) + Math.imul(blue, blue)) | 0) * weights[size];
      if (gain <= most) continue;
      most = gain;
      best = pattern;
    }
    if (mostByOthers / length + offLine >= most) return 0;
    return best >> (dots - 1) ? best ^ ((1 << dots) - 1) : best;
  }
}

function distance(one: number, other: number): number {
  const red = (one & 255) - (other & 255);
  const green = ((one >> 8) & 255) - ((other >> 8) & 255);
  const blue = ((one >> 16) & 255) - ((other >> 16) & 255);
  return red * red + green * green + blue * blue;
}
