import { channels, hsl, pixelText } from 'ttycade';

export const COLORS = {
  outside: '#07070a',
  checks: ['#12121a', '#191923'],
  wall: '#e0526c',
  panel: '#2c2e3c',
  text: '#f2f2f7',
  hint: '#a0a4b8',
  gold: '#ffd166',
  food: '#7bd88f',
  bot: '#565a72',
};

/** A snake's head, and its two stripes. Bots are paler than people. */
export function skinOf(hue: number, isBot: boolean): number[] {
  return [0.76, 0.58, 0.48].map((lightness) => hsl(hue, isBot ? 0.35 : 0.95, lightness));
}

export const logo = pixelText('ARENA', { scale: 2 }).map((color, x) =>
  channels(color).alpha ? hsl(40 + x * 7, 0.95, 0.62) : COLORS.panel,
);
