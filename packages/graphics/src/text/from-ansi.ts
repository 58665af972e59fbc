import { rgb } from '../color/color.ts';
import { ANSI_PIXELS, FIXED_PIXELS } from '../color/palette.ts';
import type { Color } from '../color/parse.ts';
import { swapLayout } from '../color/pixel.ts';
import { ATTRIBUTES } from './cell.ts';
import type { TextStyle } from './style.ts';

/** A control sequence, a string such as a title or a link, a short escape, or a lone control code but tab and newline. */
const CONTROL = new RegExp(
  [
    String.raw`(?:\x1b\[|\x9b)([0-?]*)([ -/]*[@-~])?`,
    String.raw`(?:\x1b[\]PX^_]|[\x90\x98\x9d-\x9f])[^\x07\x1b\x9c]*`,
    String.raw`\x1b[ -/]*[0-~]`,
    String.raw`[\0-\x08\x0b-\x1f\x7f-\x9f]`,
  ].join('|'),
  'g',
);

const NAMES = Object.keys(ATTRIBUTES) as (keyof typeof ATTRIBUTES)[];
const [EXTENDED_COLOR, EXTENDED_BACKGROUND, UNDERLINE_COLOR] = [38, 48, 58];

/**
 * Reads a string that holds ANSI colours into spans, to draw or to measure. Styles are kept and every other control
 * code is dropped. Join the spans' `text` for the bare string.
 * @example screen.text(0, 0, fromAnsi('\x1b[1;31mDanger\x1b[0m ahead'));
 */
export function fromAnsi(text: string): (TextStyle & { text: string })[] {
  const spans: (TextStyle & { text: string })[] = [];
  const style: TextStyle = {};
  let start = 0;
  for (const { 0: control, 1: parameters, 2: final, index } of text.matchAll(CONTROL)) {
    if (index > start) spans.push({ ...style, text: text.slice(start, index) });
    start = index + control.length;
    if (final === 'm' && !/[<-?]/.test(parameters)) restyle(style, parameters.split(';').reverse());
  }
  if (start < text.length) spans.push({ ...style, text: text.slice(start) });
  return spans;
}

/** `parameters` is a stack, with the first on top. */
function restyle(style: TextStyle, parameters: string[]): void {
  while (parameters.length > 0) {
    const [code, ...parts] = (parameters.pop() ?? '').split(':').map(Number);
    const layer = Math.floor(code / 10) % 2 === 1 ? 'color' : 'background';
    if (code === 0) for (const key of ['color', 'background', ...NAMES] as const) delete style[key];
    else if (code < 30) switchAttributes(style, code === 4 && parts[0] === 0 ? 24 : code);
    else if (code === 39 || code === 49) delete style[layer];
    else if ([EXTENDED_COLOR, EXTENDED_BACKGROUND, UNDERLINE_COLOR].includes(code)) {
      const color = extendedColor(parts.length > 0 ? parts : takeColor(parameters));
      if (code !== UNDERLINE_COLOR && color !== undefined) style[layer] = color;
    } else if (code % 10 < 8 && (code < 50 || (code >= 90 && code < 110))) {
      style[layer] = paletteColor((code % 10) + (code < 50 ? 0 : 8));
    }
  }
}

function switchAttributes(style: TextStyle, code: number): void {
  for (const name of NAMES) {
    const { sgr } = ATTRIBUTES[name];
    if (code === sgr) style[name] = true;
    // 22 ends bold as well as dim.
    else if (code === 20 + Math.max(sgr, 2)) delete style[name];
  }
}

function takeColor(parameters: string[]): number[] {
  const count = Number(parameters.at(-1)) === 2 ? 4 : 2;
  return parameters.splice(-count).reverse().map(Number);
}

function extendedColor([kind, ...values]: number[]): Color | undefined {
  if (kind === 5) return paletteColor(values[0]);
  // With colons, a colour space may come first.
  const [red, green, blue] = values.slice(values.length > 3 ? 1 : 0);
  return kind === 2 && blue !== undefined ? rgb(red, green, blue) : undefined;
}

function paletteColor(index: number): Color | undefined {
  const pixel = ANSI_PIXELS[index] ?? FIXED_PIXELS[index - ANSI_PIXELS.length];
  return pixel === undefined ? undefined : swapLayout(pixel) >>> 0;
}
