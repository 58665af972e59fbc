import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { join } from 'node:path';
import { UsageError } from '@ttycade/core';
import ssh2, { type ServerConfig } from 'ssh2';
import { Allowance } from '../allowance.ts';
import type { Limits } from '../limits.ts';
import type { Log } from '../log.ts';
import { type Caller, FULL } from '../visit/caller.ts';
import { type Arrival, converse } from './connection.ts';
import { Gate } from './gate.ts';
import { loadHostKey, readAuthorizedKeys } from './keys.ts';
import { readProxyHeader } from './proxy-header.ts';

export interface SshOptions {
  readonly host: string;
  /** 0 takes any that is free. */
  readonly port: number;
  readonly data: string;
  readonly authorizedKeys?: string;
  readonly proxyProtocol?: boolean;
  /** Whether clients must take compression. Given a choice, OpenSSH goes without. */
  readonly compression: boolean;
}

interface Listener {
  readonly port: number;
  readonly fingerprint: string;
  stopAccepting(): void;
  hangUp(): void;
}

/** Packets are larger than the input that they carry. This catches floods that are no input at all. */
const [WIRE_FACTOR, WIRE_BURST_SECONDS] = [8, 30];
const MOST_UNSENT = 8_000_000;
const REFUSAL_MS = 500;
const DISCONNECT = 1;
const TOO_MANY_CONNECTIONS = 12;

const HINTS: Readonly<Record<string, string>> = {
  EADDRINUSE: 'Another program has that port. Choose another with --port.',
  EACCES: 'Only a privileged user may take a port under 1024. Choose another with --port.',
};

/** Accepts connections within the limits, and hands on each visitor who logs in and asks for a terminal. */
export async function listen(
  options: SshOptions,
  limits: Limits,
  log: Log,
  receive: (caller: Caller) => void,
): Promise<Listener> {
  const { host, port, authorizedKeys } = options;
  const allowed = authorizedKeys === undefined ? undefined : readAuthorizedKeys(authorizedKeys, log);
  const hostKey = loadHostKey(join(options.data, 'host-key'));
  const config: ServerConfig & { keepaliveInterval: number } = {
    hostKeys: [hostKey.text],
    ident: 'ttycade',
    algorithms: { compress: options.compression ? ['zlib@openssh.com'] : ['none', 'zlib@openssh.com'] },
    keepaliveInterval: limits.keepaliveSeconds * 1000,
  };
  const sockets = new Set<Socket>();
  const gate = new Gate(limits);
  const refusalLines = new Allowance(1, 20);

  function refuse(socket: Socket, address: string, reason: string): void {
    if (refusalLines.take()) log('refuse', { address, reason });
    // What it sent must be read, or closing would reset the connection and lose the reason.
    socket.resume().end(refusal(reason));
    setTimeout(() => socket.destroy(), REFUSAL_MS).unref();
  }

  function admit(arrival: Arrival): void {
    const { socket, address } = arrival;
    const release = sockets.size > limits.players + limits.spareConnections ? FULL : gate.admit(address);
    if (typeof release === 'string') {
      refuse(socket, address, release);
      return;
    }
    socket.once('close', release);
    // A server of its own, as ssh2 does not say which socket a client is on.
    new ssh2.Server(config, (client) => converse(client, arrival, allowed, limits)).injectSocket(socket);
    const wire = new Allowance(limits.inputBytesASecond * WIRE_FACTOR, WIRE_BURST_SECONDS);
    socket.on('data', ({ length }) => {
      if (!wire.take(length) || socket.writableLength > MOST_UNSENT) socket.destroy();
    });
  }

  const server = createServer({ noDelay: true }, (socket) => {
    const peer = socket.remoteAddress ?? '';
    const deadline = setTimeout(() => socket.destroy(), limits.loginSeconds * 1000);
    const arrive = (address = peer): void =>
      admit({
        socket,
        address,
        receive(caller) {
          clearTimeout(deadline);
          receive(caller);
        },
      });
    sockets.add(socket);
    socket.on('error', () => socket.destroy());
    // Nothing more can be sent once ssh2 has seen the end, and what waits unsent must not keep the socket open.
    socket.on('end', () => socket.destroy());
    socket.on('close', () => {
      clearTimeout(deadline);
      sockets.delete(socket);
    });
    if (!options.proxyProtocol) arrive();
    else
      readProxyHeader(socket, (header) => {
        if (header === 'invalid') refuse(socket, peer, 'This server takes connections only through its proxy.');
        else arrive(header.address);
      });
  });
  // Past this, not even a refusal is sent.
  server.maxConnections = 2 * (limits.players + limits.spareConnections);
  await once(server.listen(port, host), 'listening').catch(({ code }) => {
    const hint = HINTS[code] ?? "Give --host one of this machine's addresses.";
    throw new UsageError(`Cannot listen on ${host}, port ${port} (${code}). ${hint}`);
  });
  server.on('error', ({ message }) => log('error', { message }));
  return {
    port: (server.address() as AddressInfo).port,
    fingerprint: hostKey.fingerprint,
    stopAccepting: () => server.close(),
    hangUp() {
      for (const socket of sockets) socket.destroy();
    },
  };
}

/** A greeting and a plain disconnect packet (RFC 4253, 11.1), which ssh prints. It costs no key exchange. */
function refusal(reason: string): Buffer {
  const payload = 13 + Buffer.byteLength(reason);
  const padding = 4 + ((8 - ((payload + 9) % 8)) % 8);
  const packet = Buffer.alloc(5 + payload + padding);
  packet.writeUInt32BE(packet.length - 4);
  packet.set([padding, DISCONNECT], 4);
  packet.writeUInt32BE(TOO_MANY_CONNECTIONS, 6);
  packet.writeUInt32BE(packet.write(reason, 14), 10);
  return Buffer.concat([Buffer.from('SSH-2.0-ttycade\r\n'), packet]);
}
