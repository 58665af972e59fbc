/// <reference lib="dom" />
export type { Listing } from '@ttycade/arcade';
export { playInPage } from './play-in-page.ts';
