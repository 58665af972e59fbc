import type { Compressed, Decoder } from '@ttycade/audio';
import { quote, UsageError } from '@ttycade/core';
import { awaitDeclared, declareAssets } from './declared.ts';
import { readAssets } from './decode.ts';
import { KINDS, keyOf, type LoadRequest } from './request.ts';

/** What `joinAssets` gave, deflated and written in base 64. */
export type Pack = string;

/** Those of the formats that a pack holds. */
export type Decoders = Partial<Record<Compressed['format'], () => Promise<Decoder>>>;

interface Loaders {
  loadAssets(folder: string | URL, declare: (load: object) => unknown): Promise<unknown>;
  loadImage(path: string | URL, options?: unknown): Promise<unknown>;
}

/** What stands for `loadAssets` and `loadImage` in an exported game. As with files, each load gives a new copy. */
export function openPack(pack: Pack): Loaders {
  let assets: Promise<(key: string) => unknown> | undefined;

  async function read(request: LoadRequest): Promise<unknown> {
    const key = keyOf(request);
    assets ??= inflate(pack).then(readAssets);
    const asset = (await assets)(key);
    if (asset === undefined) {
      const name = String(request.path).replace(/^file:.*\//, '');
      throw new UsageError(
        `${quote(name)} was not packed${request.options ? ' with these options' : ''} when the game was exported. ` +
          'Load it at the top of a module, before the game starts, and export again.',
      );
    }
    return asset;
  }

  return {
    async loadAssets(folder, declare) {
      const methods = KINDS.map((kind) => [
        kind,
        (path: LoadRequest['path'], options: unknown) => read({ kind, folder, path, options }),
      ]);
      return awaitDeclared(declareAssets(declare, Object.fromEntries(methods)));
    },
    loadImage: (path, options) => read({ kind: 'image', path, options }),
  };
}

function inflate(pack: Pack): Promise<ArrayBuffer> {
  const stream = new Blob([fromBase64(pack)]).stream().pipeThrough(new DecompressionStream('deflate'));
  return new Response(stream).arrayBuffer();
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
