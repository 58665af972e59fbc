/** The libuv handle of a tty stream. Node has no public way to make a tty non-blocking. */
export interface TtyHandle {
  readonly fd: number;
  setBlocking(blocking: boolean): void;
}

/** The handle of a POSIX tty. Any other stream, and a Windows console, has none. */
export function ttyHandle(stream: object): TtyHandle | undefined {
  const { isTTY, _handle: handle } = stream as { isTTY?: boolean; _handle?: Partial<TtyHandle> };
  const usable = process.platform !== 'win32' && isTTY && handle?.setBlocking && (handle.fd ?? -1) >= 0;
  return usable ? (handle as TtyHandle) : undefined;
}

export function wouldBlock(error: unknown): boolean {
  return ['EAGAIN', 'EINTR'].includes((error as NodeJS.ErrnoException).code ?? '');
}

/** Waits without the event loop, which no longer turns inside `process.exit`. */
export function nap(milliseconds = 1): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
