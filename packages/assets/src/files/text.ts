import { isUtf8 } from 'node:buffer';
import { checkBytes } from './read.ts';

const MOST_TEXT_BYTES = 64 * 2 ** 20;
const PEEKED_BYTES = 4096;
const XML_ENCODING = /^<\?xml[^>]*encoding=["']([\w-]+)/;

/** A file's text, from UTF-8, UTF-16 or what XML declares, with no byte-order mark and `\n` for every line end. */
export function decodeText(bytes: Uint8Array): string {
  checkBytes(bytes.length, MOST_TEXT_BYTES);
  const marked = encodingOf(bytes);
  // Editors convert a file and leave its declaration, so that counts only where UTF-8 fails.
  const declared = marked === 'utf-8' && !isUtf8(bytes) ? XML_ENCODING.exec(peekText(bytes))?.[1] : undefined;
  try {
    return new TextDecoder(declared ?? marked, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
  } catch {
    throw new Error('The text is neither UTF-8 nor UTF-16. Save it as UTF-8.');
  }
}

/** How any file starts if taken as text, without leading space, for telling its format. */
export function peekText(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes.subarray(0, PEEKED_BYTES)).trimStart();
}

/** Every format read here starts with ASCII, so a zero byte shows UTF-16 even with no mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}
