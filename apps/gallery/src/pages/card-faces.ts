import { Cells } from 'ttycade';

export const COLUMNS = 11;
export const ROWS = 9;
export const SUITS = ['♠', '♥', '♦', '♣'];
export const RANKS = ['A', '2', '3', '4', '5', '6', '7', '8', '9', '10', 'J', 'Q', 'K'];

/** The middle of each rank's face, with `*` for its suit. */
const PIPS = [
  '||  *',
  '  *||||  *',
  '  *||  *||  *',
  '*   *||||*   *',
  '*   *||  *||*   *',
  '*   *||*   *||*   *',
  '*   *|  *|*   *||*   *',
  '*   *|  *|*   *|  *|*   *',
  '*   *|*   *|  *|*   *|*   *',
  '*   *|*   *|*   *|*   *|*   *',
  ' ___/|(___)| o o|  -|<<*>>',
  ' .o.| \\^/|(o o)|( ~ )|//*\\\\',
  '  +|\\^^^/| o o| ~^~|[[*]]',
];

export function faceOf(rank: string, suit: string): Cells {
  const card = blank(COLUMNS);
  const style = { color: '♥♦'.includes(suit) ? '#d42a3c' : '#1c1a2b', bold: true };
  card.text(1, 1, rank + suit, style);
  card.text(COLUMNS - 1, ROWS - 2, rank + suit, { ...style, align: 'right' });
  card.text(3, 2, PIPS[RANKS.indexOf(rank)].replaceAll('|', '\n').replaceAll('*', suit), style);
  return card;
}

/** A card that is narrower than `COLUMNS` is one caught in the middle of turning. */
export function blank(columns: number): Cells {
  const card = new Cells(columns, ROWS);
  card.box({ column: 0, row: 0, columns, rows: ROWS }, { border: 'rounded', color: '#b9b2a0', background: '#fbf7ec' });
  return card;
}

export function back(columns: number): Cells {
  const card = new Cells(columns, ROWS);
  const style = { color: '#e9c4c8', background: '#9c2338' };
  card.box({ column: 0, row: 0, columns, rows: ROWS }, { border: 'rounded', fill: ['◆·', '·◆'], ...style });
  return card;
}
