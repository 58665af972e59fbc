import type { Described, Schema } from '@ttycade/core';
import { IS_SOURCE, ROOT } from '../installation.ts';

type Define = (...args: unknown[]) => Described;

const shipped = await import(new URL(IS_SOURCE ? 'packages/entry/src/index.ts' : 'dist/ttycade.js', ROOT).href);
const exported = new Set(Object.values<Partial<Described>>(shipped).map(({ schema }) => schema));
const authored = new WeakSet<Schema>();

/** The command's own copy of `ttycade`. A game must share it, as a component is known by its identity. */
export const LIBRARY: Readonly<Record<string, unknown>> = {
  ...shipped,
  defineComponent: noting(shipped.defineComponent),
  defineResource: noting(shipped.defineResource),
};

/** Who declared a component or a resource: the game, the engine for games to use, or some code for its own use. */
export function originOf(schema: Schema): 'game' | 'engine' | 'private' {
  return authored.has(schema) ? 'game' : exported.has(schema) ? 'engine' : 'private';
}

function noting(define: Define): Define {
  return (...args) => {
    const definition = define(...args);
    authored.add(definition.schema);
    return definition;
  };
}
