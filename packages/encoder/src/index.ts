export { type Printable, type PrintOptions, renderFor, renderToString } from './print/render-to-string.ts';
export { Screen } from './screen/screen.ts';
