import { Screen } from '@ttycade/encoder';
import { ANY_ATTRIBUTE, CELL, CODE, SPACE, WIDE } from '@ttycade/graphics';
import { simplifyLines } from '@ttycade/render';

/** Each word's first character stands in for the rest. */
const WORDS = [
  '*★☆✦✧✶✱✳•◆◇♦♥♡❤♣♠☼⭐ o○◦◯◎°øØ .·…∙⋅ -–—−‐ x×✕✗✘ v✓✔▾▽⇓ ^▴△⇑ >▸▷»›⇒ <◂◁«‹⇐↵⏎',
  `'‘’′ "“”„″▀▔ _▁▂▃▄ /╱÷ \\╲ X╳ #■▪▮ =≡≈ +± |↕¦ ~♪♫∼ !¡⚠ @☺☻ sß aæ AÆ lł LŁ dđð c©¢ E€ L£ Y¥`,
].flatMap((line) => line.split(' '));
/** One Latin letter for each, since text must keep its place. The odd ones are as people type them in messages. */
const CYRILLIC = `aа bб vв gгґ dдђ eеэє jжјџ zзѕ iиії yйы kк lлљ mм nнњ oо pп rр sс tт uую fф hх cцћ 4ч wшщ 'ъь qя`;
const GREEK = 'aα vβ gγ dδ eε zζ iηι 8θ kκ lλ mμ nν xξχ oο pπ rρ sσς tτ yυ fφ 4ψ wω';
const LETTERS = `${CYRILLIC} ${GREEK}`.split(' ').flatMap((word) => [word, word.toUpperCase()]);
const STAND_INS = new Map([...WORDS, ...LETTERS].flatMap((word) => [...word.slice(1)].map((each) => [each, word[0]])));
/** For the rest of each range: lines, blocks and braille. */
const RANGES: readonly (readonly [RegExp, string])[] = [
  [/[\u2500-\u257f]/, '+'],
  [/[\u2580-\u259f\u{1fb00}-\u{1fb3b}]/u, '#'],
  [/\u2800/, ' '],
  [/[\u2801-\u28ff]/, ':'],
];

function standInFor(text: string): string {
  const [first] = text;
  // This takes accents off, and makes full-width letters plain.
  const bare = first.normalize('NFKD').replace(/\p{M}/gu, '');
  if (/^[ -~]$/.test(bare)) return bare;
  return STAND_INS.get(first) ?? STAND_INS.get(bare) ?? RANGES.find(([range]) => range.test(first))?.[1] ?? '?';
}

/** A screen for a terminal that cannot show every character. It sends ASCII for those that are unfit. */
export class PlainScreen extends Screen {
  readonly #isUnfit: (character: string) => boolean;

  constructor(options: ConstructorParameters<typeof Screen>[0], isUnfit: (character: string) => boolean) {
    super(options);
    this.#isUnfit = isUnfit;
  }

  override flushBorrowed(): Uint8Array {
    const { textLayer } = this;
    const { cells } = textLayer;
    simplifyLines(textLayer);
    for (let at = 0; at < cells.length; at += CELL) {
      const glyph = cells[at];
      if ((glyph & CODE) < 128) continue;
      const text = textLayer.textOf(glyph);
      if (text === '' || !this.#isUnfit(text)) continue;
      cells[at] = standInFor(text).charCodeAt(0) | (glyph & ANY_ATTRIBUTE);
      if (!(glyph & WIDE)) continue;
      cells.copyWithin(at + CELL, at, at + CELL);
      cells[at + CELL] = SPACE | (glyph & ANY_ATTRIBUTE);
    }
    return super.flushBorrowed();
  }
}
