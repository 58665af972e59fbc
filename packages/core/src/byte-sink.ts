/** Somewhere to write, such as a file that a host has opened. With no `position` the bytes go at the end. */
export interface ByteSink {
  write(bytes: Uint8Array, position?: number): void;
}
