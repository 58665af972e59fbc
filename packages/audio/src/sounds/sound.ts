import type { Timbre } from './timbre.ts';

/** One tone of a synthesised sound. It slides between two pitches, in hertz. */
export interface Note {
  readonly start: number;
  readonly seconds: number;
  readonly from: number;
  readonly to: number;
  readonly timbre: Required<Timbre>;
}

export interface Samples {
  readonly rate: number;
  readonly channels: 1 | 2;
  /** Channels take turns. */
  readonly samples: Int16Array;
}

/** A whole file, which only a host that plays it decodes. */
export interface Compressed {
  readonly format: 'vorbis' | 'mp3';
  readonly bytes: Uint8Array;
}

/** Something for `audio.play`, from `sfx`, `synth`, `tune` or `load.sound`. It holds no state: make it once. */
export class Sound {
  /** How long it lasts. */
  readonly seconds: number;
  /** @internal */
  readonly source: { readonly notes: readonly Note[] } | Samples | Compressed;

  /** @internal */
  constructor(seconds: number, source: Sound['source']) {
    this.seconds = seconds;
    this.source = source;
  }
}
