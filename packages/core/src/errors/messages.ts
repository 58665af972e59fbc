import { distance } from 'fastest-levenshtein';

const MOST_NAMES_LISTED = 12;
const LONGEST_QUOTE = 200;

/** Quotes a value for a message, with control codes spelled out so that none reaches the terminal. */
export function quote(value: unknown): string {
  const text = String(value);
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `"${shown.replace(/\p{Cc}/gu, (code) => `\\x${code.charCodeAt(0).toString(16).padStart(2, '0')}`)}"`;
}

/** The message for a name that is not among the known ones: it suggests the nearest, and lists them if they are few. */
export function unknownName(kind: string, name: unknown, known: Iterable<string>): string {
  const names = [...known];
  const problem = `Unknown ${kind} ${quote(name)}.`;
  if (names.length === 0) return `${problem} There are none to choose from.`;
  const choices = names.length > 1 && names.length <= MOST_NAMES_LISTED ? ` Choose from: ${names.join(', ')}.` : '';
  return `${problem} Did you mean ${quote(nearest(String(name).slice(0, LONGEST_QUOTE), names))}?${choices}`;
}

/** Refuses an options object with a key that is not known, which would otherwise be ignored in silence. */
export function checkKeys(kind: string, options: object, known: readonly string[]): void {
  for (const key of Object.keys(options)) {
    if (!known.includes(key)) throw new Error(unknownName(kind, key, known));
  }
}

function nearest(name: string, names: readonly string[]): string {
  const typed = name.toLowerCase();
  const sorted = (text: string): string => [...text].sort().join('');
  const cost = (candidate: string): number => {
    const right = candidate.toLowerCase();
    const edits = distance(typed, right);
    // Edit distance overrates swapped letters ("lfet") and abbreviations ("esc"), the two commonest slips.
    if (sorted(typed) === sorted(right)) return Math.min(edits, 0.5);
    const contained = Math.min(typed.length, right.length) > 1 && (right.startsWith(typed) || typed.includes(right));
    return contained ? Math.min(edits, 1 + edits / 100) : edits;
  };
  return names.reduce((best, candidate) => (cost(candidate) < cost(best) ? candidate : best));
}
