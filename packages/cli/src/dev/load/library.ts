import { IS_SOURCE, ROOT } from '../../installation.ts';

/** The command's own copy of `ttycade`. A game must share it, as a component is known by its identity. */
export const LIBRARY: Readonly<Record<string, unknown>> = await import(
  new URL(IS_SOURCE ? 'packages/engine/src/ttycade.ts' : 'dist/ttycade.js', ROOT).href
);
