/** Latin, Greek, Cyrillic, punctuation, arrows, box drawing, blocks, shapes and dingbats: none joins its neighbour. */
const NOT_SIMPLE = /[^ -~\xa0-\xac\xae-\u02ff\u0370-\u0482\u2010-\u2027\u2030-\u205e\u20a0-\u20c0\u2100-\u2bff]/;

/** Made on first use: it takes milliseconds, and most games never need it. */
let segmenter: Intl.Segmenter | undefined;

/** Whether a string is printable ASCII, in which each code unit is one character and one cell. */
export function isPlain(text: string): boolean {
  return !/[^ -~]/.test(text);
}

/** Whether each code unit of a string is a printable character of its own. */
export function isSimple(text: string): boolean {
  return !NOT_SIMPLE.test(text);
}

/** Splits a string into the characters a reader would count. */
export function splitGraphemes(text: string): string[] {
  if (isSimple(text)) return text.split('');
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}
