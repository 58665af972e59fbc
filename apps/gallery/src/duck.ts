import { art } from 'ttycade';

export const duck = art(
  `
  ...yyy.
  ...yky.
  y..yyoo
  yyyyyy.
  ywwyyy.
  .dddd..
  `,
  { y: 'gold', d: 'goldenrod', w: 'lightyellow', o: 'orangered', k: '#3a2410' },
);
