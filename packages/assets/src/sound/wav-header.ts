const [PCM, FLOAT, EXTENSIBLE] = [1, 3, 0xfffe];
const [LOWEST_RATE, HIGHEST_RATE] = [1000, 768_000];

export interface WavLayout {
  readonly isFloat: boolean;
  readonly channels: number;
  readonly rate: number;
  /** The bytes that a sample takes, and how many of their bits count. */
  readonly width: number;
  readonly bits: number;
  readonly data: Buffer;
}

export function readWavLayout(bytes: Buffer): WavLayout {
  if (bytes.toString('latin1', 0, 4) !== 'RIFF' || bytes.toString('latin1', 8, 12) !== 'WAVE') {
    throw new Error('This is not a WAV file of the usual kind (RIFF). Convert it to WAV with 16-bit PCM.');
  }
  const [format, data] = [findChunk(bytes, 'fmt '), findChunk(bytes, 'data')];
  if (format.length < 16) throw damaged('its format is incomplete');
  const isExtensible = format.readUInt16LE(0) === EXTENSIBLE && format.length >= 26;
  const encoding = format.readUInt16LE(isExtensible ? 24 : 0);
  if (encoding !== PCM && encoding !== FLOAT) {
    throw new Error(`The WAV file is compressed (format ${encoding}). Convert it to 16-bit PCM.`);
  }
  const [channels, rate] = [format.readUInt16LE(2), format.readUInt32LE(4)];
  if (channels === 0) throw damaged('it has no channels');
  if (rate < LOWEST_RATE || rate > HIGHEST_RATE) {
    throw new Error(`The sample rate is ${rate}, and must be from ${LOWEST_RATE} to ${HIGHEST_RATE}. Convert it.`);
  }
  const isFloat = encoding === FLOAT;
  const width = format.readUInt16LE(12) / channels;
  const bits = (isExtensible && format.readUInt16LE(18)) || format.readUInt16LE(14);
  // Some writers get the size of a frame wrong for floats, which are never padded.
  if (isFloat ? bits !== 32 && bits !== 64 : ![1, 2, 3, 4].includes(width) || bits > width * 8) {
    throw damaged(`it has samples of ${bits} bits in ${width} bytes`);
  }
  return { isFloat, channels, rate, width: isFloat ? bits / 8 : width, bits, data };
}

function findChunk(bytes: Buffer, name: string): Buffer {
  for (let at = 12; at + 8 <= bytes.length; ) {
    const [start, size] = [at + 8, bytes.readUInt32LE(at + 4)];
    if (bytes.toString('latin1', at, at + 4) === name) {
      // Many writers state more data than there is, and one that writes to a pipe cannot know.
      if (start + size > bytes.length && name !== 'data') break;
      return bytes.subarray(start, start + size);
    }
    at = start + size + (size % 2);
  }
  throw new Error('The WAV file is cut short. Save or copy it again.');
}

function damaged(detail: string): Error {
  return new Error(`The WAV file is damaged: ${detail}. Save or copy it again.`);
}
