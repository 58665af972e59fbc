export { PictureTaker } from './picture-taker.ts';
export { encodePng } from './png.ts';
