import type { Bindings } from '@ttycade/core';
import type { Plugin } from './context.ts';

type Part = Pick<Plugin, 'plugins' | 'bindings' | 'on'>;

export type BindingParts = Pick<Part, 'plugins'> & { readonly scenes: Readonly<Record<string, Part>> };

/** A game's scenes, and then all their plugins and its own. */
export function partsOf({ plugins, scenes }: BindingParts): (Part | undefined)[] {
  // A set's loop also visits what is added to it. Malformed parts are left for their scene to report.
  const parts = new Set<Part | undefined>([{ plugins }, ...Object.values(scenes)]);
  for (const part of parts) for (const plugin of part?.plugins ?? []) parts.add(plugin);
  return [...parts];
}

/** All that a game's scenes and plugins name in `bindings` and `on`. */
export function boundKeys(game: BindingParts): string[] {
  return partsOf(game).flatMap((part) => [
    ...Object.values(part?.bindings ?? {}).flatMap(namesIn),
    ...Object.keys(part?.on ?? {}),
  ]);
}

function namesIn(given: Bindings[string] | undefined): readonly string[] {
  if (Array.isArray(given)) return given;
  const { keys, latch } = (given ?? {}) as Partial<Exclude<Bindings[string], readonly string[]>>;
  return [keys ?? [], latch?.until ?? [], latch?.opposite ?? []].flat();
}
