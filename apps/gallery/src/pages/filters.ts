import {
  blink,
  border,
  type Context,
  crop,
  type DrawContext,
  darken,
  defineComponent,
  defineResource,
  defineScene,
  dissolve,
  dither,
  type Filter,
  Filters,
  fade,
  flash,
  flip,
  grayscale,
  invert,
  iris,
  lighten,
  outline,
  Position,
  paletteSwap,
  reflection,
  rotate,
  Sprite,
  scale,
  shadow,
  shake,
  shift,
  type Tweens,
  threshold,
  tint,
  transpose,
  wave,
  wipe,
} from 'ttycade';
import { duck } from '../duck.ts';
import { CORAL, MUTED, SKY, slotOf } from '../look.ts';

export const Exhibit = defineComponent('Exhibit', { name: '', index: 0 });
const Magnifier = defineResource('Magnifier', { zoom: scale(1) });

/** A filter's settings are plain fields, so a tween can move them. */
function chains(tweens: Tweens): Record<string, Filter[]> {
  const sway = { seconds: 1.4, ease: 'sine-in-out', yoyo: true, repeat: Infinity } as const;
  const [scattered, wiped, closed] = [dissolve(0), wipe(0), iris(0)];
  const [turned, stretched, rolled] = [rotate(), scale(1), shift(0, 0, { wrap: true })];
  for (const mask of [scattered, wiped, closed]) tweens.to(mask, { amount: 0.8 }, sway);
  tweens.to(turned, { angle: 2 * Math.PI }, { seconds: 4, repeat: Infinity });
  tweens.to(stretched, { x: 1.15, y: 1.7 }, sway);
  tweens.to(rolled, { x: duck.width }, { seconds: 1.4, repeat: Infinity });
  return {
    none: [],
    darken: [darken()],
    lighten: [lighten()],
    invert: [invert()],
    grayscale: [grayscale()],
    tint: [tint('deeppink')],
    paletteSwap: [paletteSwap({ gold: 'mediumseagreen', goldenrod: 'seagreen' })],
    fade: [fade(0.6)],
    flash: [flash('white', 1)],
    dither: [dither('ordered')],
    threshold: [threshold(0.7)],
    wipe: [wiped],
    outline: [outline(CORAL)],
    iris: [closed],
    border: [border(SKY)],
    blink: [blink(1)],
    dissolve: [scattered],
    shadow: [shadow('slateblue')],
    flip: [flip()],
    transpose: [transpose()],
    crop: [crop({ x: 3, y: 0, width: 4, height: 4 })],
    reflection: [reflection(), shift(0, -4)],
    wave: [wave(1, { length: 6 })],
    scale: [stretched],
    shift: [rolled],
    rotate: [turned],
    shake: [shake(1, 12)],
  };
}

function enter({ world, tweens }: Context): void {
  const zoom = scale(1);
  world.resource(Magnifier).zoom = zoom;
  Object.entries(chains(tweens)).forEach(([name, chain], index) => {
    const sprite = Sprite({ image: duck, anchorX: 0.5, anchorY: 0.5 });
    // Every chain ends in the same filter, which enlarges the result where there is room.
    world.spawn(Exhibit({ name, index }), Position(), sprite, Filters([...chain, zoom]));
  });
}

function arrange({ world, view }: Context): void {
  const { zoom } = world.resource(Magnifier);
  zoom.x = zoom.y = Math.floor(Math.min(view.columns / 80, view.rows / 21));
  world.each([Exhibit, Position], ({ index }, position) => {
    const { column, row, columns, rows } = slotOf(view, 9, 3, index);
    Object.assign(position, { x: column + columns / 2, y: 2 * row + rows });
  });
}

function drawLabels({ world, view, screen }: DrawContext): void {
  world.each([Exhibit, Position], ({ name, index }, { x }) => {
    const { row, rows } = slotOf(view, 9, 3, index);
    screen.text(x, row + rows - 1, name, { color: MUTED, align: 'center' });
  });
}

export const filters = defineScene({ enter, systems: [arrange], draw: drawLabels });
