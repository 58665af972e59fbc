// All that `import … from 'ttycade'` gives. Each name is a promise.

export { loadAssets, loadImage } from '@ttycade/assets';
export { run } from '@ttycade/local';
export { cursor, print, readKey } from '@ttycade/terminal';
// The three above take the place of those that a page has.
export * from './portable.ts';
