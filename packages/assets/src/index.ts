export { aboutFile } from './files/failures.ts';
export { toPath } from './files/paths.ts';
export { onFileRead, readBytes } from './files/read.ts';
export { decodeText, peekText } from './files/text.ts';
export { resize } from './image/resize.ts';
export { encodePng } from './image/sharp.ts';
export { loadAssets } from './loading/load-assets.ts';
export { loadImage } from './loading/load-image.ts';
export { isTiledFile } from './map/is-tiled.ts';
