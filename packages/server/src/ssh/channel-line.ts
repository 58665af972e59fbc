import type { Socket } from 'node:net';
import { PassThrough, Writable } from 'node:stream';
import type { ServerChannel } from 'ssh2';
import type { Line } from '../visit/caller.ts';

/** How long a client has to take its last bytes and hang up. */
const PARTING_MS = 2000;

/** A channel as a pair of streams that never throw. ssh2 does, on any use of a compressed connection that has died. */
export function lineOf(channel: ServerChannel, socket: Socket): Line {
  const guarded = (work: () => void): void => {
    try {
      if (socket.writable) work();
    } catch {
      socket.destroy();
    }
  };
  const input = new PassThrough();
  const output = new Writable({
    writev(pieces, done) {
      const bytes = pieces.length === 1 ? pieces[0].chunk : Buffer.concat(pieces.map(({ chunk }) => chunk));
      // A client may offer a window of gigabytes and read nothing, so the socket has a say too.
      guarded(() => channel.write(bytes, () => (socket.writableNeedDrain ? socket.once('drain', done) : done())));
    },
  });
  const closed = new Promise<void>((resolve) => socket.once('close', () => resolve()));
  socket.once('close', () => input.destroy());
  channel.on('error', () => socket.destroy());
  return {
    input,
    output,
    closed,
    onData: (listener) => channel.on('data', listener),
    end(text, status) {
      const deadline = setTimeout(() => socket.destroy(), PARTING_MS);
      closed.then(() => clearTimeout(deadline));
      output.end(text, () =>
        guarded(() => {
          channel.exit(status);
          // Not `end()`, which goes on in a later turn, where nothing would catch its throw.
          channel.eof();
          channel.close();
        }),
      );
    },
  };
}
