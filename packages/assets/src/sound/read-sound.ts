import { readLayout, Sound } from '@ttycade/audio';
import { aboutFile } from '../files/failures.ts';
import { checkBytes, readBytes } from '../files/read.ts';
import { identify } from './identify.ts';
import { decodeWav } from './wav.ts';

const MOST_COMPRESSED_BYTES = 64 * 2 ** 20;

/** The sound at an absolute path. OGG Vorbis and MP3 are only measured here, and stay compressed. */
export function readSound(path: string): Promise<Sound> {
  return aboutFile(path, async () => {
    const bytes = await readBytes(path);
    const format = identify(bytes);
    if (format === 'wav') return decodeWav(bytes);
    checkBytes(bytes.length, MOST_COMPRESSED_BYTES);
    const source = { format, bytes };
    const { frames, rate } = readLayout(source);
    return new Sound(frames / rate, source);
  });
}
