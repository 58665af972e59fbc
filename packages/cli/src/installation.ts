import { readFileSync } from 'node:fs';

/** True in a checkout run through tsx. Built, this module lies in `dist`. */
export const IS_SOURCE = import.meta.url.endsWith('.ts');

/** The folder of the `ttycade` package. */
export const ROOT = new URL(IS_SOURCE ? '../../../' : '../', import.meta.url);

export function version(): string {
  return JSON.parse(readFileSync(new URL('package.json', ROOT), 'utf8')).version;
}
