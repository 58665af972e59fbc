import type { Compressed, Samples } from '../sounds/sound.ts';
import type { Decoder, Layout, Piece } from './layout.ts';
import { readMp3Layout } from './mp3-layout.ts';
import { readVorbisLayout } from './vorbis-layout.ts';

/** Reads the headers alone. Throws the cause and the fix if the file cannot be played. */
export function readLayout({ format, bytes }: Compressed): Layout {
  return format === 'mp3' ? readMp3Layout(bytes) : readVorbisLayout(bytes);
}

/**
 * Samples that start as silence and are filled from the front, so that the mixer can play them meanwhile.
 * The host brings the decoder, so a bundle needs only those of the formats that its game uses.
 */
export class Decoding implements Samples {
  readonly rate: number;
  readonly channels: 1 | 2;
  readonly samples: Int16Array;
  readonly #decode: Decoder;
  readonly #pieces: readonly Piece[];
  #done = 0;

  constructor(source: Compressed, decode: Decoder) {
    const { rate, channels, frames, pieces } = readLayout(source);
    this.rate = rate;
    this.channels = channels;
    this.samples = new Int16Array(frames * channels);
    this.#decode = decode;
    this.#pieces = pieces;
  }

  /** Decodes at least up to this time, and says whether more is left. */
  advanceTo(seconds: number): boolean {
    while (this.#pieces[this.#done]?.from < seconds * this.rate) this.#fill(this.#pieces[this.#done++]);
    return this.#done < this.#pieces.length;
  }

  #fill({ from, to, end, file }: Piece): void {
    let decoded: ReturnType<Decoder>;
    try {
      decoded = this.#decode(file());
    } catch {
      // A damaged stretch stays silent, and the rest keeps its place.
      return;
    }
    const { channels, samples } = decoded;
    const [out, width] = [this.samples, this.channels];
    const start = end - samples.length / channels;
    for (let frame = Math.max(from, start); frame < to; frame++) {
      for (let channel = 0; channel < width; channel++) {
        out[frame * width + channel] = samples[(frame - start) * channels + (channel % channels)];
      }
    }
  }
}
