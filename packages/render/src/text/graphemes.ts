const segmenter = new Intl.Segmenter();

/** Whether a string is printable ASCII, in which each code unit is one character and one cell. */
export function isPlain(text: string): boolean {
  return !/[^ -~]/.test(text);
}

/** Splits a string into the characters a reader would count. */
export function splitGraphemes(text: string): string[] {
  return isPlain(text) ? text.split('') : Array.from(segmenter.segment(text), ({ segment }) => segment);
}
