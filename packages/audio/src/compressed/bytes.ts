export function hasText(bytes: Uint8Array, at: number, text: string): boolean {
  for (let index = 0; index < text.length; index++) if (bytes[at + index] !== text.charCodeAt(index)) return false;
  return true;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function join(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** Where the ID3v2 tags at a place end. Taggers put them before any kind of file. */
export function skipTags(bytes: Uint8Array, from: number): number {
  let at = from;
  while (hasText(bytes, at, 'ID3') && at + 10 <= bytes.length && bytes[at + 3] <= 4) {
    const size = bytes.subarray(at + 6, at + 10).reduce((sum, byte) => sum * 128 + (byte & 127), 0);
    at += size + (bytes[at + 5] & 0x10 ? 20 : 10);
  }
  return at;
}
