/**
 * A timer or a sound that was started.
 *
 * @example
 * const fuse = timers.after(3, explode);
 * fuse.stop();
 */
export interface Stoppable {
  /** Does nothing if it is over. */
  stop(): void;
}
