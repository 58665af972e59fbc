import { art } from 'ttycade';

export const COLORS = {
  field: '#101c1a',
  wall: '#3d6b5c',
  head: '#8fe05a',
  tail: '#1f9e89',
  eye: '#10201a',
  panel: '#22333b',
  text: '#e8f4ea',
  hint: '#8fb0a5',
  gold: '#ffd166',
};

export const apple = art(
  `
  ...g.
  .wrr.
  rrrrr
  rrrrd
  .rdd.
  `,
  { r: '#ef476f', d: '#b82e55', w: '#ffc2cf', g: '#7bd88f' },
);

/** The title, as strokes for snakes to lie along: each is a list of squares, head first, as x and y in turn. */
export const TITLE_STROKES = [
  [3, 1, 1, 1, 1, 2.5, 3, 2.5, 3, 4, 1, 4],
  [6.5, 1, 6.5, 4, 4.5, 1, 4.5, 4],
  [8, 2.75, 10, 2.75],
  [10, 4, 10, 1, 8, 1, 8, 4],
  [11.5, 1, 11.5, 4],
  [13.5, 1, 11.75, 2.5, 13.5, 4],
  [15, 2.5, 16.5, 2.5],
  [17, 1, 15, 1, 15, 4, 17, 4],
];
