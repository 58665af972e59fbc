/** A scene's own clock. It stands still while another scene is on top. */
export interface Time {
  /** The seconds that this tick stands for. */
  readonly delta: number;
  /** The sum of all deltas since the scene was entered. */
  readonly elapsed: number;
  /** Ticks since the scene was entered, the current one included. */
  readonly tick: number;
  /** Multiplies `delta`: 0.5 is slow motion. */
  scale: number;
  /** While true, only `on` handlers and systems of the `input` phase run. */
  paused: boolean;
}

/** Sums of sixtieths fall just short of whole seconds, which would make things a tick late. */
export const TIME_TOLERANCE = 1e-9;

const SHORTEST_INTERVAL = 0.001;

export function checkInterval(what: string, seconds: number): number {
  if (seconds >= SHORTEST_INTERVAL) return seconds;
  throw new Error(`${what} must be at least ${SHORTEST_INTERVAL} seconds, but it is ${seconds}.`);
}

export function checkDuration(what: string, seconds: number): number {
  if (seconds >= 0) return seconds;
  throw new Error(`${what} must be 0 or more seconds, but it is ${seconds}.`);
}

const MOST_REPEATS = 1_000_000;

/** Ends a tick that would never end, because it stands for a vast number of some interval. */
export function checkRepeats(what: string, count: number): void {
  if (count <= MOST_REPEATS) return;
  throw new Error(`${what} is due over ${MOST_REPEATS} times in one tick. Lower time.scale, or lengthen the interval.`);
}
