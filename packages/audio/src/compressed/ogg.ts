// The Ogg container (RFC 3533): pages that carry the packets of one or more streams.
import { hasText, join, viewOf } from './bytes.ts';

const [CONTINUED, FIRST, LAST] = [1, 2, 4];
const [HEADER_BYTES, FULL_SEGMENT, MOST_SEGMENTS] = [27, 255, 255];
const MOST_PACKETS = 1_000_000;
const MOST_BAD_PAGES = 100;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 24;
  for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? 0x04c11db7 : 0);
  return crc;
});

export interface Stream {
  readonly packets: Uint8Array[];
  /** For each page that ends a packet: how many packets have ended, and the time that the page states, in frames. */
  readonly marks: { readonly count: number; readonly time: number }[];
  /** Whether its last page was found. */
  isWhole: boolean;
}

/** The streams in the order in which they start. Damaged and incomplete pages are left out. */
export function readStreams(bytes: Uint8Array): Stream[] {
  const streams: Stream[] = [];
  const open = new Map<number, { stream: Stream; parts: Uint8Array[] }>();
  let total = 0;
  for (const page of pagesOf(bytes)) {
    const [view, flags] = [viewOf(page), page[5]];
    const serial = view.getUint32(14, true);
    if (flags & FIRST) {
      const stream = { packets: [], marks: [], isWhole: false };
      streams.push(stream);
      open.set(serial, { stream, parts: [] });
    }
    total += 1 + page[26];
    if (total > MOST_PACKETS) throw new Error('The OGG file has over a million parts. Export it again, shorter.');
    const entry = open.get(serial);
    if (!entry) continue;
    const { stream, parts } = entry;
    const before = stream.packets.length;
    if (!(flags & CONTINUED)) parts.length = 0;
    let isHeadless = (flags & CONTINUED) !== 0 && parts.length === 0;
    let start = HEADER_BYTES + page[26];
    let end = start;
    for (const size of page.subarray(HEADER_BYTES, start)) {
      end += size;
      if (size === FULL_SEGMENT) continue;
      const tail = page.subarray(start, end);
      const packet = parts.length > 0 ? join([...parts.splice(0), tail]) : tail;
      if (!isHeadless && packet.length > 0) stream.packets.push(packet);
      [start, isHeadless] = [end, false];
    }
    if (end > start && !isHeadless) parts.push(page.subarray(start, end));
    const [count, time] = [stream.packets.length, Number(view.getBigInt64(6, true))];
    if (count > before && time >= 0) stream.marks.push({ count, time });
    stream.isWhole = (flags & LAST) !== 0;
  }
  return streams;
}

function* pagesOf(bytes: Uint8Array): Generator<Uint8Array> {
  let bad = 0;
  for (let at = 0; at + HEADER_BYTES <= bytes.length; at++) {
    if (!hasText(bytes, at, 'OggS\0')) continue;
    const sizes = bytes.subarray(at + HEADER_BYTES, at + HEADER_BYTES + bytes[at + 26]);
    const length = sizes.reduce((sum, size) => sum + size, HEADER_BYTES + bytes[at + 26]);
    const page = bytes.subarray(at, at + length);
    if (page.length === length && checksum(page) === viewOf(page).getInt32(22, true)) {
      yield page;
      at += length - 1;
    } else if (++bad > MOST_BAD_PAGES)
      throw new Error('The OGG file is damaged in many places. Save or copy it again.');
  }
}

function checksum(page: Uint8Array): number {
  let crc = 0;
  for (let at = 0; at < page.length; at++) {
    crc = (crc << 8) ^ CRC_TABLE[(crc >>> 24) ^ (at >= 22 && at < 26 ? 0 : page[at])];
  }
  return crc;
}

/** A stream with each packet on pages of its own. Each page states `time`. */
export function writeStream(packets: readonly Uint8Array[], time: number): Uint8Array {
  const pages: Uint8Array[] = [];
  for (const packet of packets) {
    const segments = Math.floor(packet.length / FULL_SEGMENT) + 1;
    for (let first = 0; first < segments; first += MOST_SEGMENTS) {
      const count = Math.min(MOST_SEGMENTS, segments - first);
      const body = packet.subarray(first * FULL_SEGMENT, (first + count) * FULL_SEGMENT);
      const page = new Uint8Array(HEADER_BYTES + count + body.length);
      page.set([0x4f, 0x67, 0x67, 0x53, 0, pages.length === 0 ? FIRST : first > 0 ? CONTINUED : 0]);
      page[26] = count;
      page.fill(FULL_SEGMENT, HEADER_BYTES, HEADER_BYTES + count);
      if (first + count === segments) page[HEADER_BYTES + count - 1] = packet.length % FULL_SEGMENT;
      page.set(body, HEADER_BYTES + count);
      const view = viewOf(page);
      view.setBigInt64(6, BigInt(time), true);
      view.setUint32(18, pages.length, true);
      view.setInt32(22, checksum(page), true);
      pages.push(page);
    }
  }
  return join(pages);
}
