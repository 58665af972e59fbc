export { arcade, type Listing } from './arcade.ts';
