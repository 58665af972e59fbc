import { loadImage } from 'ttycade';

export const sunset = await loadImage(new URL('../assets/sunset.png', import.meta.url));
