import { type Color, mix, type Text, type Tile, textArt } from 'ttycade';

export const COLORS = {
  dark: '#08080c',
  panel: '#14141e',
  text: '#e4e0d8',
  hint: '#8c8ca0',
  faint: '#50506a',
  blast: '#ff801860',
  gold: '#ffd040',
  good: '#80e080',
  bad: '#ff6858',
  health: '#b83038',
  experience: '#4060b0',
  empty: '#2a2a38',
  danger: '#c02818',
};

export const SIDE_COLUMNS = 22;
export const LOG_ROWS = 3;

export const LOGO = [
  '██████▄   ▄█████▄   ▄██████  ██    ██  ███████',
  '██   ██  ██▀   ▀██ ██▀       ██    ██  ██     ',
  '██████▀  ██     ██ ██  ▀▀██  ██    ██  █████  ',
  '██  ▀█▄  ██▄   ▄██ ██▄   ██  ██▄  ▄██  ██     ',
  '██   ▀██  ▀█████▀   ▀██████   ▀████▀   ███████',
];

const hint = (key: string, deed: string): Text => [
  { text: key, color: COLORS.gold },
  { text: ` ${deed}  `, color: COLORS.hint },
];

export const HINTS = {
  play: [
    hint('Arrows', 'move, fight'),
    hint('X', 'explore'),
    hint('Space', 'wait'),
    hint('Enter', 'stairs'),
    hint('I', 'pack'),
    hint('Esc', 'menu'),
  ],
  aim: [
    hint('Arrows or mouse', 'aim'),
    hint('Tab', 'next monster'),
    hint('Enter or click', 'use'),
    hint('Esc', 'back'),
  ],
};

export const HELP = [
  ['Arrows', 'Move, or attack. So do WASD and HJKL'],
  ['Click', 'Walk, attack, explore or use an item'],
  ['X', 'Explore, or go for the nearest monster'],
  ['1 to 5', 'Use an item'],
  ['z', 'Asleep: it takes double damage'],
  ['*', 'Stunned: it misses its turn'],
].map(([key, deed]) => hint(key.padEnd(7), deed));

export function legendOf({ wall, ground }: { wall: string; ground: string }): Record<string, Tile> {
  const stone = (background: Color): Tile => ({
    class: 'wall',
    collision: 'solid',
    cells: textArt('##', { color: mix(background, 'black', 0.2), background }),
  });
  return {
    '#': stone(mix(wall, 'black', 0.1)),
    '%': stone(mix(wall, 'black', 0.2)),
    '.': { class: 'floor', cells: textArt('· ', { color: mix(wall, ground, 0.3), background: ground }) },
    ',': { class: 'floor', cells: textArt(",'", { color: mix(wall, ground, 0.5), background: ground }) },
    '>': { class: 'stairs', cells: textArt('>>', { color: 'black', background: 'white', bold: true }) },
  };
}
