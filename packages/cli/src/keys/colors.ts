export const COLORS = {
  background: '#14161f',
  caps: ['#262a3a', '#30354a'],
  text: '#e4e7f2',
  hint: '#9aa1bb',
  green: '#7ee08a',
  yellow: '#ffd166',
  red: '#ff8095',
  blue: '#74c0fc',
  violet: '#c9a4ff',
} as const;
