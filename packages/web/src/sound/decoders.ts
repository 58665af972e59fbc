import type { Compressed, Decoder } from '@ttycade/audio';

export type Decoders = Partial<Record<Compressed['format'], Decoder>>;
/** The exporter gives only those of the formats that the games use. */
export type DecoderLoaders = Partial<Record<Compressed['format'], () => Promise<Decoder>>>;

/** A site may forbid WebAssembly. The game then goes without its compressed sounds. */
export async function loadDecoders(loaders: DecoderLoaders): Promise<Decoders> {
  const decoders: Decoders = {};
  for (const format of Object.keys(loaders) as Compressed['format'][]) {
    try {
      decoders[format] = await loaders[format]?.();
    } catch (error) {
      console.warn(`Sounds in the ${format} format will be silent, since their decoder did not load.`, error);
    }
  }
  return decoders;
}
