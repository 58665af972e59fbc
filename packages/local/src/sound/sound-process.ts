// The program that a game starts for its sound.
import { readFile } from 'node:fs/promises';
import { loadMp3Decoder, loadVorbisDecoder, mp3ProgramUrl } from '@ttycade/audio';
import { serveSounds } from './serve-sounds.ts';

await serveSounds({
  vorbis: loadVorbisDecoder,
  mp3: async () => loadMp3Decoder(await readFile(new URL(mp3ProgramUrl()))),
});
