import { channel } from 'node:diagnostics_channel';
import type { LoadRequest } from '@ttycade/pack';

interface Load {
  readonly request: LoadRequest;
  readonly result: Promise<unknown>;
}

const loads = channel('ttycade:load');

/** Tells a listener of each load as it starts, so that it has the result before the game does. Returns how to stop. */
export function onLoad(listener: (load: Load) => void): () => void {
  const forward = (load: unknown): void => listener(load as Load);
  loads.subscribe(forward);
  return () => loads.unsubscribe(forward);
}

export function announce<Asset>(request: LoadRequest, result: Promise<Asset>): Promise<Asset> {
  loads.publish({ request, result });
  return result;
}
