import { readFile } from 'node:fs/promises';
import {
  type Compressed,
  type Decoder,
  Decoding,
  loadMp3Decoder,
  loadVorbisDecoder,
  mp3ProgramUrl,
  type Samples,
} from '@ttycade/audio';

/** What is decoded before a sound starts. */
const LEAD_SECONDS = 0.2;
/** How many times as fast as it plays the rest is decoded. */
const PACE = 2;

const LOADERS: Readonly<Record<Compressed['format'], () => Promise<Decoder>>> = {
  vorbis: loadVorbisDecoder,
  mp3: async () => loadMp3Decoder(await readFile(new URL(mp3ProgramUrl()))),
};
const decoders: Partial<Record<Compressed['format'], Promise<Decoder>>> = {};
/** With the time that each has reached. */
const unfinished = new Map<Decoding, number>();

/** Resolves once the start can be played. The rest is left to `decodeAhead`. */
export async function startDecoding(source: Compressed): Promise<Samples> {
  const decoder = decoders[source.format] ?? LOADERS[source.format]();
  decoders[source.format] = decoder;
  const decoding = new Decoding(source, await decoder);
  if (decoding.advanceTo(LEAD_SECONDS)) unfinished.set(decoding, LEAD_SECONDS);
  return decoding;
}

/** Keeps ahead of a mixer that has gone on by this much. A clock would not do: it also runs during Ctrl+Z. */
export function decodeAhead(playedSeconds: number): void {
  for (const [decoding, reached] of unfinished) {
    const due = reached + playedSeconds * PACE;
    if (decoding.advanceTo(due)) unfinished.set(decoding, due);
    else unfinished.delete(decoding);
  }
}
