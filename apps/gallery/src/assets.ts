import { loadImage } from 'ttycade';

export const sunset = await loadImage(new URL('../assets/sunset.svg', import.meta.url));
