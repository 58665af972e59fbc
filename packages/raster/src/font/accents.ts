import { type Mask, maskOfArt, overlay } from './mask.ts';
import { drawnMask } from './strips.ts';

const ABOVE: Record<string, readonly string[]> = {
  '\u0300': ['.##...', '...#..'], // grave
  '\u0301': ['...##.', '..#...'], // acute
  '\u0302': ['..##..', '.#..#.'], // circumflex
  '\u0303': ['.##..#', '#..##.'], // tilde
  '\u0304': ['......', '.####.'], // macron
  '\u0306': ['#....#', '.####.'], // breve
  '\u0307': ['..##..', '..##..'], // dot
  '\u0308': ['.#..#.', '.#..#.'], // diaeresis
  '\u030a': ['..##..', '.#..#.', '..##..'], // ring
  '\u030b': ['..#..#', '.#..#.'], // double acute
  '\u030c': ['.#..#.', '..##..'], // caron
};
const BELOW: Record<string, readonly string[]> = {
  '\u0323': ['......', '..##..'], // dot
  '\u0326': ['......', '...#..', '..#...'], // comma
  '\u0327': ['...#..', '....#.', '..##..'], // cedilla
  '\u0328': ['....#.', '...#..', '....##'], // ogonek
};
const UNDER_BASELINE = 13;

/** A character's art with its accents. Marks that the font lacks, and emoji selectors, are left off. */
export function accentedMask(grapheme: string): Mask | undefined {
  const [letter, ...marks] = grapheme.normalize('NFD');
  const losesDot = letter === 'i' && marks.some((mark) => mark in ABOVE);
  const plain = drawnMask(losesDot ? 'ı' : letter);
  return plain && marks.reduce(addMark, plain);
}

function addMark(mask: Mask, mark: string): Mask {
  if (mark in BELOW) return overlay(mask, maskOfArt(BELOW[mark], UNDER_BASELINE));
  if (!(mark in ABOVE)) return mask;
  const top = mask.findIndex((row) => row !== 0) - 1 - ABOVE[mark].length;
  return overlay(mask, maskOfArt(ABOVE[mark], Math.max(0, top)));
}
