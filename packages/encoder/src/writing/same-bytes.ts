interface HostBuffer {
  compare(one: Uint8Array, other: Uint8Array): number;
}

/** JavaScript has no memcmp. The host's is many times as fast as a loop, so it is used where there is one. */
const host = (globalThis as { Buffer?: HostBuffer }).Buffer;

/** Whether two arrays of one length hold the same bytes. */
export function sameBytes(one: Uint8Array, other: Uint8Array): boolean {
  return host ? host.compare(one, other) === 0 : one.every((byte, at) => byte === other[at]);
}
