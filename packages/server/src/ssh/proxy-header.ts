import { isIP, type Socket, SocketAddress } from 'node:net';

const TEXT_START = Buffer.from('PROXY ');
const LONGEST_TEXT = 107;
const BINARY_START = Buffer.from('\r\n\r\n\0\r\nQUIT\n');
const BINARY_HEAD = 16;
const [LOCAL, PROXY] = [0x20, 0x21];
const [TCP4, TCP6] = [0x11, 0x21];

/** There is no address in a proxy's own connection, such as a health check. */
type Header = { readonly length: number; readonly address?: string } | 'incomplete' | 'invalid';

/** Reads a PROXY header of version 1 or 2, and leaves the socket paused at the first byte after it. */
export function readProxyHeader(socket: Socket, done: (header: { address?: string } | 'invalid') => void): void {
  let bytes = Buffer.alloc(0);
  socket.on('data', function read(chunk: Buffer): void {
    bytes = Buffer.concat([bytes, chunk]);
    const header = bytes[0] === TEXT_START[0] ? parseText(bytes) : parseBinary(bytes);
    if (header === 'incomplete') return;
    socket.pause().off('data', read);
    if (header !== 'invalid') socket.unshift(bytes.subarray(header.length));
    done(header);
  });
}

const mayStartWith = (bytes: Buffer, start: Buffer): boolean =>
  bytes.subarray(0, start.length).equals(start.subarray(0, bytes.length));

function parseText(bytes: Buffer): Header {
  if (!mayStartWith(bytes, TEXT_START)) return 'invalid';
  const end = bytes.subarray(0, LONGEST_TEXT).indexOf('\r\n');
  if (end < 0) return bytes.length < LONGEST_TEXT ? 'incomplete' : 'invalid';
  const [, family, address = ''] = bytes.toString('latin1', 0, end).split(' ');
  if (family === 'UNKNOWN') return { length: end + 2 };
  return isIP(address) && family === `TCP${isIP(address)}` ? { length: end + 2, address } : 'invalid';
}

function parseBinary(bytes: Buffer): Header {
  if (!mayStartWith(bytes, BINARY_START)) return 'invalid';
  if (bytes.length < BINARY_HEAD) return 'incomplete';
  const [command, family] = bytes.subarray(BINARY_START.length);
  if (command !== LOCAL && command !== PROXY) return 'invalid';
  const length = BINARY_HEAD + bytes.readUInt16BE(BINARY_HEAD - 2);
  if (bytes.length < length) return 'incomplete';
  if (command === LOCAL || (family !== TCP4 && family !== TCP6)) return { length };
  const size = family === TCP4 ? 4 : 16;
  if (length < BINARY_HEAD + size) return 'invalid';
  const source = bytes.subarray(BINARY_HEAD, BINARY_HEAD + size);
  if (family === TCP4) return { length, address: source.join('.') };
  const groups = source.toString('hex').replace(/.{4}(?!$)/g, '$&:');
  return { length, address: new SocketAddress({ address: groups, family: 'ipv6' }).address };
}
