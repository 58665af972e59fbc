interface HostBuffer {
  compare(one: Uint8Array, other: Uint8Array): number;
  prototype: { compare(this: Uint8Array, other: Uint8Array, ...ranges: [number, number, number, number]): number };
}

/** JavaScript has no memcmp. The host's is many times as fast as a loop, so it is used where there is one. */
const host = (globalThis as { Buffer?: HostBuffer }).Buffer;

/** Whether two arrays of one length hold the same bytes. */
export function sameBytes(one: Uint8Array, other: Uint8Array): boolean {
  return host ? host.compare(one, other) === 0 : one.every((byte, at) => byte === other[at]);
}

/** Likewise, but each byte of `one` is held against that `offset` further on in `other`, where there is one. */
export function sameBytesAt(one: Uint8Array, other: Uint8Array, offset: number): boolean {
  const start = Math.max(0, -offset);
  const end = one.length - Math.max(0, offset);
  if (host) return host.prototype.compare.call(one, other, start + offset, end + offset, start, end) === 0;
  return sameBytes(one.subarray(start, end), other.subarray(start + offset, end + offset));
}
