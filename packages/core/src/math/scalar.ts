/** `value`, held between `min` and `max`. */
export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** The number that is `amount` of the way from `from` to `to`: `lerp(10, 20, 0.5)` is 15. */
export function lerp(from: number, to: number, amount: number): number {
  return from + (to - from) * amount;
}
