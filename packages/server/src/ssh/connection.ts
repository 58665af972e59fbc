import type { Socket } from 'node:net';
import type { Connection, PseudoTtyInfo, ServerChannel, Session } from 'ssh2';
import type { Limits } from '../limits.ts';
import type { Caller } from '../visit/caller.ts';
import { lineOf } from './channel-line.ts';
import { answer, type Login } from './login.ts';

/** All that is taken from a client's environment. */
const VARIABLES = ['COLORTERM', 'FORCE_COLOR', 'NO_COLOR', 'TERM_PROGRAM'];
const PLAIN_VALUE = /^\w[\w.+-]{0,63}$/;
const NO_PTY = 'This is a game, and it needs a terminal. Connect with ssh -t, and no command but a room name.\n';

export interface Arrival {
  readonly socket: Socket;
  readonly address: string;
  /** Gets the visitor, once they have logged in and asked for a terminal. */
  receive(caller: Caller): void;
}

/**
 * Logs a client in, and gives it one session. ssh2 refuses whatever has no listener here: sftp and other subsystems,
 * and the forwarding of ports, sockets, agents and X11.
 */
export function converse(client: Connection, arrival: Arrival, allowed: Set<string> | undefined, limits: Limits): void {
  const { socket } = arrival;
  let attempts = 0;
  let login: Login | undefined;
  client.on('error', () => socket.destroy());
  client.on('authentication', (attempt) => {
    if (++attempts > limits.attemptsALogin) client.end();
    else
      answer(attempt, allowed, (accepted) => {
        login = accepted;
      });
  });
  client.once('session', (accept, reject) => (login ? openSession(accept(), login, arrival) : reject()));
}

function openSession(session: Session, login: Login, { socket, address, receive }: Arrival): void {
  const env: Record<string, string> = {};
  let window: { cols: number; rows: number } | undefined;
  let caller: Caller | undefined;
  const note = (name: string, value = ''): void => {
    if (PLAIN_VALUE.test(value)) env[name] = value;
  };
  const resize = ({ cols, rows }: { cols: number; rows: number }): void => {
    window = { cols, rows };
    if (caller) Object.assign(caller.line.output, { columns: cols, rows }).emit('resize');
  };
  const start = (channel: ServerChannel | undefined, command = ''): void => {
    if (!channel) return;
    const line = lineOf(channel, socket);
    if (!window) {
      channel.stderr.write(NO_PTY);
      line.end('', 1);
      return;
    }
    caller = { ...login, address, command, env, line };
    resize(window);
    session.removeAllListeners('shell').removeAllListeners('exec');
    receive(caller);
  };
  // ssh2 gives no `accept` for a request that wants no reply.
  session.on('env', (accept, reject, { key, val }) => {
    if (!VARIABLES.includes(key)) return reject?.();
    note(key, val);
    accept?.();
  });
  session.on('pty', (accept, _, pty: PseudoTtyInfo & { term?: string }) => {
    note('TERM', pty.term);
    resize(pty);
    accept?.();
  });
  session.on('window-change', (_accept, _reject, size) => window && resize(size));
  session.on('shell', (accept) => start(accept()));
  session.on('exec', (accept, _, { command }) => start(accept(), command));
  // After our own close, the client hangs up by itself. To do it first would make ssh print an error.
  session.on('close', () => caller?.line.input.destroy());
}
