const SEMICOLON = 59;
const FORWARD = 67;
/** `ESC [` as a little-endian word. */
const OPEN = 0x5b1b;

/** Up to eight characters as the bits of one number, so that a single store writes them. */
const packed = (text: string): number =>
  new DataView(new TextEncoder().encode(text.padEnd(8)).buffer).getFloat64(0, true);
export const FOREGROUND_RGB = packed('38;2;');
export const BACKGROUND_RGB = packed('48;2;');
export const OPEN_FOREGROUND_RGB = packed('\x1b[38;2;');
export const OPEN_BACKGROUND_RGB = packed('\x1b[48;2;');

/** For each byte value, its decimal digits and a semicolon in one little-endian word, and how many bytes those are. */
const PARAMETERS = Int32Array.from({ length: 256 }, (_, value) =>
  [...`${value};`].reduce((word, digit, at) => word | (digit.charCodeAt(0) << (8 * at)), 0),
);
const PARAMETER_LENGTHS = Uint8Array.from({ length: 256 }, (_, value) => `${value};`.length);

/** A code point's UTF-8 bytes in one little-endian word. */
export function utf8Word(code: number): number {
  if (code < 0x80) return code;
  if (code < 0x800) return 0x80c0 | (code >> 6) | ((code & 63) << 8);
  if (code < 0x10000) return 0x8080e0 | (code >> 12) | (((code >> 6) & 63) << 8) | ((code & 63) << 16);
  return 0x808080f0 | (code >> 18) | (((code >> 12) & 63) << 8) | (((code >> 6) & 63) << 16) | ((code & 63) << 24);
}

export function utf8Length(code: number): number {
  return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

/**
 * Stores an introducer of `size` bytes and a pixel's channels at `start`, and returns where they end. Most of a frame's
 * bytes pass through here, and `| 0` spares each sum a check for overflow.
 */
export function putRgb(view: DataView, start: number, introducer: number, size: number, pixel: number): number {
  const red = pixel & 255;
  const green = (pixel >> 8) & 255;
  const blue = (pixel >> 16) & 255;
  view.setFloat64(start, introducer, true);
  let at = (start + size) | 0;
  view.setInt32(at, PARAMETERS[red], true);
  at = (at + PARAMETER_LENGTHS[red]) | 0;
  view.setInt32(at, PARAMETERS[green], true);
  at = (at + PARAMETER_LENGTHS[green]) | 0;
  view.setInt32(at, PARAMETERS[blue], true);
  return (at + PARAMETER_LENGTHS[blue]) | 0;
}

/** Stores a move of 1 to 255 cells to the right at `start`, and returns where it ends. */
export function putForward(view: DataView, start: number, cells: number): number {
  const end = (start + 2 + (cells === 1 ? 1 : PARAMETER_LENGTHS[cells])) | 0;
  view.setInt16(start, OPEN, true);
  view.setInt32((start + 2) | 0, PARAMETERS[cells], true);
  view.setUint8(end - 1, FORWARD);
  return end;
}

/** One reused buffer of output. Nothing here checks for room: call `reserve` first. */
export class ByteWriter {
  /** How many bytes are written. Lower it to take some back. */
  length = 0;
  private bytes = new Uint8Array(0);
  /** The buffer, until the next `reserve`. */
  view = new DataView(this.bytes.buffer);

  /** Makes room for `count` more bytes. */
  reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const grown = new Uint8Array(2 * (this.length + count));
    grown.set(this.bytes);
    this.bytes = grown;
    this.view = new DataView(grown.buffer);
  }

  /** Hands over what was written, which the next write overwrites, and starts again. */
  take(): Uint8Array {
    const written = this.bytes.subarray(0, this.length);
    this.length = 0;
    return written;
  }

  /** Takes out the bytes from `start` up to `end`. */
  remove(start: number, end: number): void {
    this.bytes.copyWithin(start, end, this.length);
    this.length -= end - start;
  }

  byte(value: number): void {
    this.bytes[this.length++] = value;
  }

  /** Writes the low `count` bytes of a little-endian word. Storing all four is faster, and the rest get overwritten. */
  word(value: number, count: number): void {
    this.view.setInt32(this.length, value, true);
    this.length += count;
  }

  ascii(text: string): void {
    for (let at = 0; at < text.length; at++) this.byte(text.charCodeAt(at));
  }

  /** Writes a code point as UTF-8. */
  codePoint(code: number): void {
    this.word(utf8Word(code), utf8Length(code));
  }

  rgb(introducer: number, pixel: number): void {
    this.length = putRgb(this.view, this.length, introducer, 5, pixel);
  }

  /** Opens a control sequence: `ESC [`. */
  open(): void {
    this.word(OPEN, 2);
  }

  /** Writes a number from 0 to 255 and a semicolon. */
  parameter(value: number): void {
    this.word(PARAMETERS[value], PARAMETER_LENGTHS[value]);
  }

  /** Writes a number of any size and a semicolon. */
  longParameter(value: number): void {
    if (value < 256) this.parameter(value);
    else {
      this.ascii(String(value));
      this.byte(SEMICOLON);
    }
  }

  /** Ends a control sequence, putting its final character in place of the last parameter's semicolon. */
  close(final: string): void {
    this.bytes[this.length - 1] = final.charCodeAt(0);
  }
}
