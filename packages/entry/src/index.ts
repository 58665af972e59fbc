// All that `import … from 'ttycade'` gives. Each name is a promise.

export { loadAssets, loadImage } from '@ttycade/assets';
export { run } from '@ttycade/local';
export * from './portable.ts';
