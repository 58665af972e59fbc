import { readFile } from 'node:fs/promises';
import { type Compressed, type Decoder, loadMp3Decoder, loadVorbisDecoder, mp3ProgramUrl } from '@ttycade/audio';

const LOADERS: Readonly<Record<Compressed['format'], () => Promise<Decoder>>> = {
  vorbis: loadVorbisDecoder,
  mp3: async () => loadMp3Decoder(await readFile(new URL(mp3ProgramUrl()))),
};
const decoders: Partial<Record<Compressed['format'], Promise<Decoder>>> = {};

export function decoderFor(format: Compressed['format']): Promise<Decoder> {
  decoders[format] ??= LOADERS[format]();
  return decoders[format];
}
