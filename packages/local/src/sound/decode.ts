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

/** Sound is decoded four times as fast as it plays, in steps too short to hold up the mixer. */
const [STEP_SECONDS, STEP_INTERVAL_MILLISECONDS] = [0.2, 50];

const LOADERS: Readonly<Record<Compressed['format'], () => Promise<Decoder>>> = {
  vorbis: loadVorbisDecoder,
  mp3: async () => loadMp3Decoder(await readFile(new URL(mp3ProgramUrl()))),
};
const decoders: Partial<Record<Compressed['format'], Promise<Decoder>>> = {};

/** Resolves once the start can be played. The rest is filled in behind. */
export async function startDecoding(source: Compressed): Promise<Samples> {
  const decoder = decoders[source.format] ?? LOADERS[source.format]();
  decoders[source.format] = decoder;
  const decoding = new Decoding(source, await decoder);
  const start = performance.now();
  const step = (seconds: number): void => {
    // On a busy machine timers come late, and play must not overtake.
    const due = Math.max(seconds, (performance.now() - start) / 1000 + STEP_SECONDS);
    if (decoding.advanceTo(due)) setTimeout(step, STEP_INTERVAL_MILLISECONDS, due + STEP_SECONDS);
  };
  step(STEP_SECONDS);
  return decoding;
}
