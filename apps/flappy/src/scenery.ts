import { type Bitmap, type Context, clamp, Parallax, type Plugin, Position, type Recipe, Sprite, tint } from 'ttycade';
import { assets } from './assets.ts';

export const WIDTH = 80;
export const HEIGHT = 46;
export const GROUND = 40;
/** The backdrop stays close to this colour, so with no colour or in braille only what matters shows. */
export const SKY = '#7ac8ee';

const SECONDS_A_DAY = 60;

function strip(image: Bitmap, y: number, speed: number, z: number): Recipe {
  return [Position({ y }), Sprite({ image, z, anchorY: 1 }), Parallax({ x: speed, repeatX: true })];
}

function turnDay({ filters, time }: Context): void {
  const night = clamp(0.4 - Math.cos((2 * Math.PI * time.elapsed) / SECONDS_A_DAY), 0, 1);
  // In steps, since each new tint changes every cell on the screen.
  filters.get('screen', tint).amount = Math.round(night * 20) * 0.03;
}

export const scenery: Plugin = {
  name: 'scenery',
  enter({ world, filters }) {
    world.spawn(strip(assets.clouds, 22, 0.1, -3));
    world.spawn(strip(assets.city, GROUND, 0.25, -2));
    world.spawn(strip(assets.bushes, GROUND, 0.5, -1));
    world.spawn(strip(assets.ground, HEIGHT, 1, 1));
    filters.add('screen', tint('#0b1040', 0));
  },
  systems: [turnDay],
};
