import type { Plugin } from './context.ts';

type Part = Pick<Plugin, 'plugins' | 'bindings' | 'on'>;

const BUTTON = /(^|\+)(mouse-(left|middle|right)|wheel-(up|down|left|right))$/;

/** Refuses a binding that could never fire, as the terminal is not asked for the mouse. */
export function checkMouse({
  mouse,
  plugins,
  scenes,
}: Part & { mouse?: boolean; scenes: Readonly<Record<string, Part>> }): void {
  if (mouse) return;
  // A set's loop also visits what is added to it. Malformed parts are left for their scene to report.
  const parts = new Set<Part | undefined>([{ plugins }, ...Object.values(scenes)]);
  for (const part of parts) {
    for (const plugin of part?.plugins ?? []) parts.add(plugin);
    const bound = Object.values(part?.bindings ?? {}).flatMap((given) =>
      Array.isArray(given) ? given : (given as { keys?: string[] } | undefined)?.keys,
    );
    const button = [...bound, ...Object.keys(part?.on ?? {})].find((key) => BUTTON.test(key));
    if (button) throw new Error(`"${button}" is bound, but the mouse is off. Add mouse: true to defineGame().`);
  }
}
