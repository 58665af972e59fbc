import { LETTERS } from './letters.ts';
import { type Mask, maskOfArt } from './mask.ts';
import { PUNCTUATION } from './punctuation.ts';
import { SYMBOLS } from './symbols.ts';

/** In each group, the first character's glyph serves for the others too. */
const LOOK_ALIKES =
  '\'‘’′ "“”„″ -‐‑–− ·∙⋅ ♥❤💖 ♦♢ ♠♤ ♣♧ ●⬤ ○◯ ◉◎ ■◼⬛ □◻☐⬜ ★⭐🌟 ✦✧✨ ▲△▴ ▼▽▾ ▶►▷ ◀◄◁ ▸▹ ◂◃ ›❯ ‹❮ ←⇐⬅ →⇒➜➡ ↑⇑⬆ ↓⇓⬇ ↵⏎↩ ✓✔✅ ✗✘✕✖❌ ☠💀 ⚑⚐🚩 µμ';

const STRIPS = [...LETTERS, ...PUNCTUATION, ...SYMBOLS];

/** The glyph of a character that has art. */
export function drawnMask(character: string): Mask | undefined {
  const [drawn] = LOOK_ALIKES.split(' ').find((group) => group.includes(character)) ?? character;
  const strip = STRIPS.find(({ characters }) => characters.includes(drawn));
  if (!strip) return undefined;
  const index = strip.characters.indexOf(drawn);
  return maskOfArt(
    strip.rows.map((row) => row.split(' ')[index]),
    strip.top,
  );
}
