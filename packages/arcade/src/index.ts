export { arcade, type Listing } from './arcade.ts';
export { COLORS } from './colors.ts';
