import type { Decoder } from './layout.ts';

/** Every host has it, but its types come only with those of the DOM. */
declare const WebAssembly: {
  compile(program: Uint8Array): Promise<object>;
  Instance: new (module: object) => { exports: Record<string, unknown> };
};

/** More than any piece lasts, with the packets that lead up to it. */
const MOST_SECONDS = 8;

/** Where the decoder's WebAssembly is installed. */
export function mp3ProgramUrl(): string {
  return import.meta.resolve('minimp3-wasm/dist/decoder.opt.wasm');
}

/** `program` is the file at `mp3ProgramUrl`, which a host reads or a bundle carries. */
export async function loadMp3Decoder(program: Uint8Array): Promise<Decoder> {
  const [library, module] = await Promise.all([
    import('minimp3-wasm/dist/minimp3-wasm.js'),
    WebAssembly.compile(program),
  ]);
  return (file) => {
    const { pcm, numChannels, numSamples } = new library.Decoder(new WebAssembly.Instance(module).exports, file).decode(
      MOST_SECONDS,
    );
    return { channels: numChannels, samples: pcm.subarray(0, numSamples) };
  };
}
