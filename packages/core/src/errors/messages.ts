import { distance } from 'fastest-levenshtein';

const MOST_NAMES_LISTED = 24;
const MOST_NAMES_AFTER_A_GUESS = 12;
const MOST_EDITS = 2;
const LONGEST_QUOTE = 200;

/** Quotes a value for a message, with control codes spelled out so that none reaches the terminal. */
export function quote(value: unknown): string {
  const text = String(value);
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `"${shown.replace(/\p{Cc}/gu, (code) => `\\x${code.charCodeAt(0).toString(16).padStart(2, '0')}`)}"`;
}

/**
 * The message for a name that is not among the known ones. It suggests one only if that may well be meant, and
 * otherwise lists them, or gives `description` in place of a list that would not help.
 */
export function unknownName(kind: string, name: unknown, known: Iterable<string>, description?: string): string {
  const names = [...known];
  const problem = `Unknown ${kind} ${quote(name)}.`;
  if (names.length === 0) return `${problem} There are none to choose from.`;
  const meant = likeliest(String(name).slice(0, LONGEST_QUOTE), names);
  const rest = names.length > MOST_NAMES_LISTED ? `, and ${names.length - MOST_NAMES_LISTED} more` : '';
  const choices = description ?? `Choose from: ${names.slice(0, MOST_NAMES_LISTED).join(', ')}${rest}.`;
  if (meant === undefined) return `${problem} ${choices}`;
  const areFew = names.length > 1 && names.length <= MOST_NAMES_AFTER_A_GUESS;
  return `${problem} Did you mean ${quote(meant)}?${areFew ? ` ${choices}` : ''}`;
}

/** Refuses an options object with a key that is not known, which would otherwise be ignored in silence. */
export function checkKeys(kind: string, options: object, known: readonly string[]): void {
  for (const key of Object.keys(options)) {
    if (!known.includes(key)) throw new Error(unknownName(kind, key, known));
  }
}

/** The name that was most likely meant, if a slip of typing explains the difference. */
export function likeliest(name: string, names: readonly string[]): string | undefined {
  const bare = (text: string): string => text.toLowerCase().replace(/[-_./ ]/g, '') || text;
  const costs = names.map((candidate) => slipCost(bare(name), bare(candidate)));
  const least = costs.reduce((a, b) => Math.min(a, b));
  return Number.isFinite(least) ? names[costs.indexOf(least)] : undefined;
}

/** How unlikely it is that `right` was meant. Infinite if no slip explains the difference. */
function slipCost(typed: string, right: string): number {
  const sorted = (text: string): string => [...text].sort().join('');
  const edits = distance(typed, right);
  // Edit distance overrates swapped letters ("lfet") and abbreviations ("esc"), the two commonest slips.
  if (edits <= 2 && sorted(typed) === sorted(right)) return Math.min(edits, 0.5);
  const isPart = (typed !== '' && right.startsWith(typed)) || (right.length > 2 && typed.includes(right));
  if (isPart) return Math.min(edits, 1 + edits / 100);
  return edits <= Math.min(MOST_EDITS, Math.max(typed.length, right.length) / 3) ? edits : Number.POSITIVE_INFINITY;
}
