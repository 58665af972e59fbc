// A frame that is "restored to the background" leaves a transparent hole in browsers. sharp agrees only if that frame
// has a transparent colour, and otherwise paints the hole. An empty frame that has one, put after it, erases the paint.
import { cutShort } from './limits.ts';

const [EXTENSION, IMAGE, TRAILER, CONTROL_LABEL] = [0x21, 0x2c, 0x3b, 0xf9];
const [DISPOSAL_AND_TRANSPARENCY, OPAQUE_TO_BACKGROUND] = [0b11101, 0b01000];
const SCREEN_FLAGS = 10;
const SCREEN_END = 13;
const IMAGE_HEADER = 10;
const ERASER_CONTROL = [EXTENSION, CONTROL_LABEL, 4, OPAQUE_TO_BACKGROUND | 1, 0, 0, 0, 0];
/** A palette of two colours, then a stream of one transparent pixel. */
const ERASER_BODY = [0x80, 0, 0, 0, 0, 0, 0, 2, 2, 0x44, 0x01, 0];

/** The GIF with erasers added, and which of its pages are the original frames. */
export function addErasers(gif: Buffer): { bytes: Buffer; pages: number[] } {
  const paletteBytes = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  const pastBlocks = (start: number): number => {
    let at = start;
    while (gif[at] > 0) at += gif[at] + 1;
    if (at >= gif.length) throw cutShort('GIF');
    return at + 1;
  };
  const parts: Uint8Array[] = [];
  const pages: number[] = [];
  const eraser = (area: Buffer): Uint8Array => Uint8Array.of(...ERASER_CONTROL, IMAGE, ...area, ...ERASER_BODY);
  let area: Buffer = Buffer.alloc(0);
  let [at, copied, erasers, control] = [SCREEN_END + paletteBytes(gif[SCREEN_FLAGS]), 0, 0, 0];
  while (gif[at] === EXTENSION || gif[at] === IMAGE) {
    if (gif[at] === EXTENSION) {
      if (gif[at + 1] === CONTROL_LABEL) control = gif[at + 3];
      at = pastBlocks(at + 2);
      continue;
    }
    area = gif.subarray(at + 1, at + IMAGE_HEADER - 1);
    at = pastBlocks(at + IMAGE_HEADER + paletteBytes(gif[at + IMAGE_HEADER - 1]) + 1);
    pages.push(pages.length + erasers);
    if ((control & DISPOSAL_AND_TRANSPARENCY) === OPAQUE_TO_BACKGROUND) {
      parts.push(gif.subarray(copied, at), eraser(area));
      copied = at;
      erasers++;
    }
    control = 0;
  }
  if (gif[at] !== TRAILER || pages.length === 0) throw cutShort('GIF');
  // The last is never decoded. It makes sharp keep the alpha of any area that no frame covers.
  parts.push(gif.subarray(copied, at), eraser(area), gif.subarray(at));
  return { bytes: Buffer.concat(parts), pages };
}
