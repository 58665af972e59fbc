import type { Plugin } from './context.ts';

type Part = Pick<Plugin, 'plugins' | 'bindings' | 'on'>;

export type BindingParts = Pick<Part, 'plugins'> & { readonly scenes: Readonly<Record<string, Part>> };

/** All that a game's scenes and plugins name in `bindings` and `on`. */
export function boundKeys({ plugins, scenes }: BindingParts): string[] {
  // A set's loop also visits what is added to it. Malformed parts are left for their scene to report.
  const parts = new Set<Part | undefined>([{ plugins }, ...Object.values(scenes)]);
  for (const part of parts) for (const plugin of part?.plugins ?? []) parts.add(plugin);
  return [...parts].flatMap((part) => [
    ...Object.values(part?.bindings ?? {}).flatMap((given) =>
      Array.isArray(given) ? given : ((given as { keys?: string[] } | undefined)?.keys ?? []),
    ),
    ...Object.keys(part?.on ?? {}),
  ]);
}
