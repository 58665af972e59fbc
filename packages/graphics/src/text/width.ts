import { eastAsianWidth, eastAsianWidthType } from 'get-east-asian-width';
import { isSimple } from './graphemes.ts';

// Sources rather than literals, which would have their Unicode tables looked up at start-up.
const VISIBLE = String.raw`[^\p{DI}\p{Cc}\p{Cf}\p{Cs}\p{Mn}\p{Me}]`;
const EMOJI_SEQUENCE = [
  String.raw`^\p{ExtPict}\ufe0f`,
  String.raw`^\p{EBase}\p{EMod}`,
  String.raw`\u200d\p{ExtPict}`,
  String.raw`^\p{RI}\p{RI}`,
  String.raw`^[\d#*]\ufe0f?\u20e3`,
].join('|');
/** Vowel signs and half-width voicing marks join a letter but take a cell of their own. */
const WITH_SPACING_MARK = String.raw`${VISIBLE}.*[\p{Mc}\uff9e\uff9f]`;

let patterns: { visible: RegExp; twoCells: RegExp } | undefined;

/** Whether a grapheme takes one cell in most terminals, but two in those set up for East Asian text. */
export function hasAmbiguousWidth(grapheme: string): boolean {
  return eastAsianWidthType(grapheme.codePointAt(0) ?? 0) === 'ambiguous';
}

/** The cells that one grapheme takes: 0, 1 or 2. */
export function widthOf(grapheme: string): number {
  if (isSimple(grapheme)) return eastAsianWidth(grapheme.charCodeAt(0));
  patterns ??= {
    visible: new RegExp(VISIBLE, 'u'),
    twoCells: new RegExp(`${EMOJI_SEQUENCE}|${WITH_SPACING_MARK}`, 'u'),
  };
  const base = patterns.visible.exec(grapheme)?.[0].codePointAt(0);
  if (base === undefined) return 0;
  return patterns.twoCells.test(grapheme.slice(0, 64)) ? 2 : eastAsianWidth(base);
}
