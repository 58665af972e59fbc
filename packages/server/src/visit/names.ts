const LONGEST_NAME = 16;
const LONGEST_ROOM_NAME = 32;
/** More code points than any flag or family has. */
const LONGEST_GRAPHEME = 12;
/** What shows nothing, or would join the text before the name. U+2800 is the blank braille pattern. */
const UNSEEN_START = /^[ \u2800\p{M}\p{Default_Ignorable_Code_Point}]+/u;

const graphemes = new Intl.Segmenter();

export const ROOM_RULE = `A room's name has up to ${LONGEST_ROOM_NAME} letters (a to z), digits, - and _.\nThis server runs no commands.`;

/** A login name as short, plain text. The joiner stays, for emoji. */
export function playerName(user: string): string {
  const plain = user
    .slice(0, LONGEST_NAME * LONGEST_GRAPHEME)
    .replace(/\s+/g, ' ')
    .replace(/(?!\u200d)[\p{Cc}\p{Cf}\p{Cs}]/gu, '')
    .replace(UNSEEN_START, '');
  const kept = [...graphemes.segment(plain)].slice(0, LONGEST_NAME);
  const name = kept.map(({ segment }) => [...segment].slice(0, LONGEST_GRAPHEME).join('')).join('');
  return name.trimEnd() || 'guest';
}

/** The room that a command asks for: `''` for any, and undefined if it is no name. */
export function roomName(command: string): string | undefined {
  const name = command.trim().toLowerCase();
  return name.length <= LONGEST_ROOM_NAME && /^[\w-]*$/.test(name) ? name : undefined;
}
