import type { Sound } from '@ttycade/audio';
import type { Bitmap } from '@ttycade/graphics';
import { awaitDeclared, declareAssets } from '@ttycade/pack';
import { showProgress } from '@ttycade/terminal';
import { type AssetLoader, createLoader, type Loader } from './loader.ts';
import { throwPlainly } from './uncaught.ts';

/** The same shape, with each promise in it replaced by its result. */
export type Loaded<Requests> =
  Requests extends Promise<infer Asset>
    ? Asset
    : Requests extends Bitmap | Sound | ((...args: never[]) => unknown)
      ? Requests
      : { readonly [Key in keyof Requests]: Loaded<Requests[Key]> };

/**
 * Loads a game's files from a folder, all at once. Await it at the top of a module, and every scene finds them ready.
 * If any fail, one error names each file and its cause.
 *
 * @example
 * export const assets = await loadAssets(new URL('../assets', import.meta.url), (load) => ({
 *   pipe: load.image('pipe.png'),
 *   bird: load.sheet('bird.png', { width: 9, height: 7 }),
 * }));
 */
export function loadAssets<Requests extends object>(
  folder: string | URL,
  declare: (load: AssetLoader) => Requests,
): Promise<Loaded<Requests>>;
// `Parameters<typeof loadAssets>` reads the last signature, and is how a game names the type of a loader of its own.
export function loadAssets<Requests extends object>(
  folder: string | URL,
  declare: (load: Loader) => Requests,
): Promise<Loaded<Requests>>;
export async function loadAssets<Requests extends object>(
  folder: string | URL,
  declare: (load: AssetLoader) => Requests,
): Promise<Loaded<Requests>> {
  const count = { done: 0, total: 0 };
  const loader = createLoader(folder, (load) => {
    const task = Promise.resolve().then(load);
    const finish = (): number => count.done++;
    count.total++;
    task.then(finish, finish);
    return task;
  });
  const declared = declareAssets(declare, loader);
  const hideProgress = showProgress(() => ({
    title: `Loading ${count.done}/${count.total}`,
    share: count.done / count.total,
  }));
  return (await awaitDeclared(declared).finally(hideProgress).catch(throwPlainly)) as Loaded<Requests>;
}
