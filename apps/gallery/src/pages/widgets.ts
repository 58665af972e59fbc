import {
  type Context,
  defineScene,
  Filters,
  hsl,
  Panel,
  Position,
  rotate,
  Sprite,
  scale,
  sfx,
  tint,
  ui,
} from 'ttycade';
import { duck } from '../duck.ts';
import { MINT } from '../look.ts';

/** Widgets hold their own values, and call back when the player changes them. */
function enter({ world, tweens, audio }: Context): void {
  const [size, dye, turn] = [scale(3), tint(hsl(0, 0.9, 0.6), 0), rotate()];
  world.spawn(Position(), Sprite({ image: duck, anchorX: 0.5, anchorY: 0.5 }), Filters([dye, size, turn]));

  const name = ui.textField('Name', { placeholder: 'Name your duck', limit: 20 });
  const sliders = [
    ui.slider('Size', { value: 3, min: 1, max: 4, change: (value) => Object.assign(size, { x: value, y: value }) }),
    ui.slider('Dye', {
      max: 360,
      step: 15,
      change: (hue) => Object.assign(dye, { color: hsl(hue, 0.9, 0.6), amount: hue && 0.6 }),
    }),
  ];
  const belly = ui.progress('Belly', { value: 0.25, color: MINT });
  const fillBelly = (value: number): void => tweens.to(belly, { value }, { seconds: 0.3 });

  const actions = ui.menu({
    Feed() {
      audio.play(sfx.coin, { volume: 0.4 });
      fillBelly(Math.min(1, belly.value + 0.25));
    },
    Somersault() {
      audio.play(sfx.jump, { volume: 0.4 });
      turn.angle = 0;
      tweens.to(turn, { angle: 2 * Math.PI }, { seconds: 0.8, ease: 'cubic-in-out' });
    },
    'Go for a swim'() {
      const message = `${name.value || 'Your duck'} will come back hungry.`;
      ui.dialog(world, 'Go for a swim?', message, { Swim: () => fillBelly(0), Stay() {} });
    },
  });

  world.spawn(
    Panel({ title: 'Your duck', anchor: 'left', column: 2, items: ['', name, '', ...sliders, '', actions, ''] }),
  );
  world.spawn(Panel({ anchor: 'bottom-right', column: -2, row: -2, items: [belly] }));
}

function frameDuck({ camera, view }: Context): void {
  camera.x = -Math.floor(view.width / 2) - 21;
  camera.y = 3 - view.height / 2;
}

export const widgets = defineScene({ enter, systems: [frameDuck] });
