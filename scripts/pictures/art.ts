import { art } from 'ttycade';

/** Lopsided, so that flips and turns show. */
export const MUSHROOM = art(
  [
    '...rrrrr....',
    '.rrwwrrrrr..',
    'rrwwwrrrrrr.',
    'rrrwwrrrwrrr',
    'rrrrrrrrrrrr',
    '.dddddddddd.',
    '...ssssss...',
    '...sksksS...',
    '...sssssS.g.',
    '...sssssSgg.',
  ],
  { r: 'red', d: 'firebrick', w: 'white', s: 'wheat', S: 'tan', k: 'black', g: 'limegreen' },
);
