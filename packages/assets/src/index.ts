export { onFileRead } from './files/read.ts';
export { loadAssets } from './loading/load-assets.ts';
export { loadImage } from './loading/load-image.ts';
