import { onLoad } from '@ttycade/assets';
import { type Compressed, Sound } from '@ttycade/audio';
import { type EncodedAsset, encodeAsset, type LoadRequest } from '@ttycade/pack';

export interface RecordedLoad {
  readonly request: LoadRequest;
  readonly encoded: EncodedAsset;
  /** Set for a sound that needs a decoder. */
  readonly format?: Compressed['format'];
}

/** Runs a module through `start`, and keeps all that it loads. `early` is what to say if it ends the process. */
export async function recordLoads<T>(
  start: () => Promise<T>,
  early: string,
): Promise<{ result: T; loads: RecordedLoad[] }> {
  const tasks: Promise<RecordedLoad | Error | undefined>[] = [];
  const stop = onLoad(({ request, result }) => {
    // The game may go on to change its options, or to draw on what it got.
    const asked = { ...request, options: request.options && JSON.parse(JSON.stringify(request.options)) };
    const keep = (asset: unknown): RecordedLoad => ({
      request: asked,
      encoded: encodeAsset(asset),
      format: formatOf(asset),
    });
    // A load that fails is the game's to catch or not.
    tasks.push(result.then(keep, () => undefined).catch((error: Error) => error));
  });
  const onExit = (): void => {
    console.error(early);
    process.exitCode = 1;
  };
  process.once('exit', onExit);
  try {
    const result = await start();
    const loads: RecordedLoad[] = [];
    // The list may grow meanwhile, as a load that nothing awaits can lead to another.
    for (const task of tasks) {
      const load = await task;
      if (load instanceof Error) throw load;
      if (load) loads.push(load);
      await new Promise(setImmediate);
    }
    return { result, loads };
  } finally {
    stop();
    process.off('exit', onExit);
  }
}

function formatOf(asset: unknown): RecordedLoad['format'] {
  return asset instanceof Sound && 'format' in asset.source ? asset.source.format : undefined;
}
