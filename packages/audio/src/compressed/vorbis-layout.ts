import { hasText, viewOf } from './bytes.ts';
import { checkLength, type Layout, PIECE_FRAMES, type Piece } from './layout.ts';
import { readStreams, type Stream, writeStream } from './ogg.ts';

const [LOWEST_RATE, HIGHEST_RATE] = [1000, 192_000];
const MOST_CHANNELS = 8;
const MOST_MODES = 64;
/** A mode is a flag for long blocks, 32 zero bits and the number of a mapping in 8 bits. */
const MODE_BITS = 41;
/** In place of the real ones, which may hold megabytes of cover art. */
const NO_COMMENTS = Uint8Array.from('\x03vorbis\0\0\0\0\0\0\0\0\x01', (letter) => letter.charCodeAt(0));
const OTHER_CODECS = { OpusHead: 'Opus', '\x7fFLAC': 'FLAC', Speex: 'Speex', '\x80theora': 'Theora video' };

/** Streams that are chained in one file play one after another. */
export function readVorbisLayout(bytes: Uint8Array): Layout {
  const streams = readStreams(bytes).filter(({ packets }) => packets.length > 0);
  const links = streams.filter(({ packets }) => hasText(packets[0], 0, '\x01vorbis'));
  if (links.length === 0) {
    const other = Object.entries(OTHER_CODECS).find(([mark]) =>
      streams.some(({ packets }) => hasText(packets[0], 0, mark)),
    );
    if (other) throw new Error(`This OGG file holds ${other[1]}, not Vorbis. Convert it to OGG Vorbis, MP3 or WAV.`);
    throw damaged('it has no Vorbis header');
  }
  const { rate, channels } = readFormat(links[0].packets[0]);
  const pieces: Piece[] = [];
  let frames = 0;
  for (const link of links) {
    if (link.packets.length <= 3) continue;
    const format = readFormat(link.packets[0]);
    if (format.rate !== rate) throw new Error('The OGG file joins sounds of different rates. Export it again as one.');
    const times = timePackets(link, format.blocks);
    const length = lengthOf(link, times.centres, frames === 0 ? format.blocks[0] / 2 : 0);
    checkLength((frames + length) / rate);
    for (const piece of cut(link, times, frames, length)) pieces.push(piece);
    frames += length;
  }
  if (frames === 0) throw new Error('The OGG file holds no sound, or is cut short. Save or copy it again.');
  return { rate, channels: channels === 1 ? 1 : 2, frames, pieces };
}

function readFormat(header: Uint8Array): { rate: number; channels: number; blocks: number[] } {
  if (header.length < 30) throw damaged('its format is incomplete');
  const [channels, rate] = [header[11], viewOf(header).getUint32(12, true)];
  const blocks = [2 ** (header[28] & 15), 2 ** (header[28] >> 4)];
  if (blocks[0] < 64 || blocks[0] > blocks[1] || blocks[1] > 8192) throw damaged('its block sizes are wrong');
  if (channels < 1 || channels > MOST_CHANNELS) {
    throw new Error(`The sound has ${channels} channels, and must have from 1 to ${MOST_CHANNELS}. Convert it.`);
  }
  if (rate < LOWEST_RATE || rate > HIGHEST_RATE) {
    throw new Error(`The sample rate is ${rate}, and must be from ${LOWEST_RATE} to ${HIGHEST_RATE}. Convert it.`);
  }
  return { rate, channels, blocks };
}

/** For each mode, 1 if it uses long blocks. Modes end the setup header, so reading backward skips the codebooks. */
function readModes(setup: Uint8Array): number[] {
  const bits = (at: number, count: number): number => {
    let value = 0;
    for (let bit = at + count - 1; bit >= at; bit--) value = value * 2 + ((setup[bit >> 3] >> (bit & 7)) & 1);
    return value;
  };
  const last = setup.findLastIndex((byte) => byte !== 0);
  const framingBit = last * 8 + 31 - Math.clz32(setup[last]);
  const flags: number[] = [];
  let modes: number[] | undefined;
  for (let at = framingBit - MODE_BITS; at > 64 && flags.length < MOST_MODES; at -= MODE_BITS) {
    if (bits(at + 1, 32) !== 0 || bits(at + 33, 8) >= MOST_MODES) break;
    flags.unshift(bits(at, 1));
    if (bits(at - 6, 6) + 1 === flags.length) modes = [...flags];
  }
  if (!modes || !hasText(setup, 0, '\x05vorbis')) throw damaged('its setup header is wrong');
  return modes;
}

interface Times {
  readonly audio: readonly Uint8Array[];
  /** The frame in the middle of each packet's block. A stream starts at the first. */
  readonly centres: readonly number[];
  /** How far past that a decoder gets, which is above 0 where a short block follows a long one. */
  readonly leads: readonly number[];
}

function timePackets({ packets }: Stream, blocks: readonly number[]): Times {
  const modes = readModes(packets[2]);
  const modeBits = 32 - Math.clz32(modes.length - 1);
  const audio = packets.slice(3);
  const [centres, leads]: number[][] = [[], []];
  let previous = 0;
  for (const packet of audio) {
    const isLong = modes[(packet[0] >> 1) & (2 ** modeBits - 1)];
    if (packet[0] & 1 || isLong === undefined) throw damaged('it has a packet that is not sound');
    const isNextLong = ((packet[0] | (packet[1] << 8)) >> (modeBits + 2)) & 1;
    centres.push(previous === 0 ? 0 : centres[centres.length - 1] + (previous + blocks[isLong]) / 4);
    leads.push(isLong && !isNextLong ? (blocks[1] - blocks[0]) / 4 : 0);
    previous = blocks[isLong];
  }
  return { audio, centres, leads };
}

/** Packets are counted, since a stated time may start anywhere. The last page's time only cuts off the padding. */
function lengthOf({ marks, isWhole }: Stream, centres: readonly number[], priming: number): number {
  const decoded = centres[centres.length - 1];
  const [last, before] = marks.filter(({ count }) => count > 3).reverse();
  if (!isWhole || !last) return decoded;
  // Where one page holds all the sound, ffmpeg counts the first packet's priming as part of the stated time.
  const stated = last.time - (before ? before.time - centres[before.count - 4] : priming);
  return stated > 0 ? Math.min(decoded, stated) : decoded;
}

function* cut({ packets }: Stream, { audio, centres, leads }: Times, start: number, length: number): Generator<Piece> {
  for (let next = 0; centres[next] < length; ) {
    const first = next;
    while (next < audio.length - 1 && centres[next] - centres[first] < PIECE_FRAMES) next++;
    // The next piece starts on this packet, and could not start in the middle of such a block.
    if (leads[next] > 0 && next < audio.length - 1) next++;
    const last = next;
    const end = centres[last] + leads[last];
    yield {
      from: start + centres[first],
      to: start + Math.min(length, centres[last]),
      end: start + end,
      file: () =>
        writeStream([packets[0], NO_COMMENTS, packets[2], ...audio.slice(first, last + 1)], end - centres[first]),
    };
  }
}

function damaged(detail: string): Error {
  return new Error(`The OGG file is damaged: ${detail}. Save or copy it again.`);
}
