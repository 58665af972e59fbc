export { onFileRead } from './files/read.ts';
export { resize } from './image/resize.ts';
export { encodePng } from './image/sharp.ts';
export { loadAssets } from './loading/load-assets.ts';
export { loadImage } from './loading/load-image.ts';
