import { hasText, skipTags, viewOf } from './bytes.ts';
import { checkLength, type Layout, PIECE_FRAMES, type Piece } from './layout.ts';

const MPEG_1_KILOBITS = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MPEG_2_KILOBITS = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
const MPEG_1_RATES = [44_100, 48_000, 32_000];
/** The frames by which every decoder's output comes late. */
const DECODER_DELAY = 529;
/** How far back a packet may keep its data, and the most of a packet that is not data. */
const [RESERVOIR_BYTES, OVERHEAD_BYTES] = [511, 38];
const MOST_BORROWED_PACKETS = 64;

/** What the standard calls a frame. Here a frame is one sample of each channel. */
interface Packet {
  readonly at: number;
  readonly size: number;
  readonly rate: number;
  readonly channels: 1 | 2;
  readonly frames: 576 | 1152;
}

/** Packets are counted, so the length is exact at a variable bit rate too, whatever the header claims. */
export function readMp3Layout(bytes: Uint8Array): Layout {
  const packets = findPackets(bytes);
  const info = packets.length > 0 ? readInfo(bytes, packets[0]) : undefined;
  if (info) packets.shift();
  if (packets.length === 0) throw new Error('The MP3 file holds no sound, or is cut short. Save or copy it again.');
  const [{ rate, frames: each }] = packets;
  const { skip = 0, padding = 0, count = 0 } = info ?? {};
  // The padding is not at the end of a file that was cut short or joined to another.
  const frames = packets.length * each - skip - (count === packets.length ? padding : 0);
  if (frames <= 0) throw new Error('The MP3 file holds no sound, or is cut short. Save or copy it again.');
  checkLength(frames / rate);
  const pieces: Piece[] = [];
  for (let next = 0; next < packets.length; ) {
    const first = next++;
    while (packets[next]?.channels === packets[first].channels && (next - first) * each < PIECE_FRAMES) next++;
    const [stop, end] = [next, next * each - skip];
    const file = (): Uint8Array => copyPackets(bytes, packets.slice(warmUpFrom(packets, first), stop));
    pieces.push({ from: Math.max(0, first * each - skip), to: Math.min(frames, end), end, file });
  }
  return { rate, channels: packets.some(({ channels }) => channels === 2) ? 2 : 1, frames, pieces };
}

function readPacket(bytes: Uint8Array, at: number): Packet | undefined {
  if (bytes[at] !== 0xff || (bytes[at + 1] & 0xe6) !== 0xe2 || at + 4 > bytes.length) return undefined;
  const version = (bytes[at + 1] >> 3) & 3;
  const rate = MPEG_1_RATES[(bytes[at + 2] >> 2) & 3] / [4, Number.NaN, 2, 1][version];
  const kilobits = (version === 3 ? MPEG_1_KILOBITS : MPEG_2_KILOBITS)[bytes[at + 2] >> 4];
  if (!rate || !kilobits) return undefined;
  const frames = version === 3 ? 1152 : 576;
  const size = Math.floor((frames * 125 * kilobits) / rate) + ((bytes[at + 2] >> 1) & 1);
  return { at, size, rate, frames, channels: bytes[at + 3] >> 6 === 3 ? 1 : 2 };
}

/** Whether packets start here. Other data often looks like one header, but not like three in a row. */
export function startsPackets(bytes: Uint8Array, at: number): boolean {
  const first = readPacket(bytes, at);
  if (!first) return false;
  const second = readPacket(bytes, at + first.size);
  if (second?.rate !== first.rate) return false;
  const end = second.at + second.size;
  return end + 4 > bytes.length || hasText(bytes, end, 'TAG') || readPacket(bytes, end)?.rate === first.rate;
}

function findPackets(bytes: Uint8Array): Packet[] {
  const packets: Packet[] = [];
  let expected = skipTags(bytes, 0);
  for (let at = expected; at < bytes.length; ) {
    const packet = readPacket(bytes, at);
    const rate = packets[0]?.rate;
    const followsOn = at === expected && (rate ? packet?.rate === rate : at + (packet?.size ?? 0) === bytes.length);
    if (!packet || !(followsOn || startsPackets(bytes, at))) {
      at = Math.max(at + 1, skipTags(bytes, at));
      continue;
    }
    if (rate && packet.rate !== rate)
      throw new Error('The MP3 file joins sounds of different rates. Export it again as one.');
    packets.push(packet);
    // Less a second, for the padding that is yet to be taken off.
    checkLength((packets.length * packet.frames) / packet.rate - 1);
    at += packet.size;
    expected = at;
  }
  return packets;
}

/** The first packet may hold facts in place of sound: Xing's or VBRI's, and LAME's on the silence that it added. */
function readInfo(bytes: Uint8Array, first: Packet): { skip?: number; padding?: number; count?: number } | undefined {
  const packet = bytes.subarray(first.at, first.at + first.size);
  if (hasText(packet, 36, 'VBRI')) return {};
  const at = 4 + sideInfoBytes(first);
  if (!hasText(packet, at, 'Xing') && !hasText(packet, at, 'Info')) return undefined;
  const flags = packet[at + 7];
  const encoder = [4, 4, 100, 4].reduce((sum, size, bit) => sum + ((flags >> bit) & 1) * size, at + 8);
  if (encoder + 24 > packet.length || !['LAME', 'Lavf', 'Lavc'].some((name) => hasText(packet, encoder, name)))
    return {};
  const gaps = viewOf(packet).getUint32(encoder + 20);
  return {
    skip: ((gaps >> 12) & 0xfff) + DECODER_DELAY,
    padding: Math.max(0, (gaps & 0xfff) - DECODER_DELAY),
    count: flags & 1 ? viewOf(packet).getUint32(at + 8) : 0,
  };
}

/** A packet overlaps the two before it, and those may keep their data in earlier ones still. */
function warmUpFrom(packets: readonly Packet[], first: number): number {
  const canUse = (index: number): boolean =>
    packets[index]?.channels === packets[first].channels && first - index < MOST_BORROWED_PACKETS;
  let [from, borrowed] = [first, 0];
  while (borrowed < RESERVOIR_BYTES && canUse(from - 1)) {
    from--;
    if (first - from > 2) borrowed += Math.max(1, packets[from].size - OVERHEAD_BYTES);
  }
  return from;
}

function sideInfoBytes({ frames, channels }: Packet): number {
  return (frames === 1152 ? [17, 32] : [9, 17])[channels - 1];
}

/** Without what lies between them, and with zeros for the rest of one that is cut short. */
function copyPackets(bytes: Uint8Array, packets: readonly Packet[]): Uint8Array {
  const file = new Uint8Array(packets.reduce((sum, { size }) => sum + size, 0));
  let [to, reservoir] = [0, 0];
  for (const packet of packets) {
    const { at, size, frames } = packet;
    file.set(bytes.subarray(at, at + size), to);
    const hasChecksum = (file[to + 1] & 1) === 0;
    const side = to + (hasChecksum ? 6 : 4);
    const data = side + sideInfoBytes(packet);
    const borrowed = frames === 1152 ? file[side] * 2 + (file[side + 1] >> 7) : file[side];
    // The decoder would stop at a packet whose data is not here. Blanked, it is silent and passes on what there is.
    if (borrowed > reservoir) {
      file.fill(0, side, data);
      file.set(frames === 1152 ? [reservoir >> 1, (reservoir & 1) << 7] : [reservoir], side);
    }
    to += size;
    reservoir += to - data;
  }
  return file;
}
