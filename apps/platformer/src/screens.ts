import {
  applyFilters,
  Burst,
  type Context,
  defineScene,
  outline,
  Panel,
  Platformer,
  pixelText,
  type Surface,
  transitions,
  ui,
} from 'ttycade';
import { level } from './level.ts';
import { soundtrack } from './sounds.ts';
import { Best, Hero, Progress } from './state.ts';

const INK = '#231a2e';

/** A heading in the pixel font over a few lines of text, a little above the middle. */
function card(screen: Surface, heading: string, lines: string[]): void {
  const image = applyFilters(pixelText(heading, { color: '#ffd83d', scale: 2 }), [outline(INK, { corners: true })]);
  const row = Math.floor(screen.rows / 2) - 2;
  screen.pixels.blit(image, (screen.pixels.width - image.width) / 2, row * 2 - 15);
  lines.forEach((line, index) => {
    screen.text(screen.columns / 2, row + index, ` ${line} `, { color: 'white', background: INK, align: 'center' });
  });
}

/** The level is only a backdrop here. */
function holdStill({ world }: Context): void {
  for (const entity of world.query([Hero])) world.remove(entity, Platformer);
}

function launchFirework({ world, camera, random, view }: Context): void {
  const at = camera.toWorld({ x: random.float(0, view.width), y: random.float(0, view.height / 2) });
  const color = random.pick(['gold', 'hotpink', 'cyan', 'springgreen']);
  world.emit(
    Burst({ ...at, count: 40, seconds: 1.4, drag: 2, gravity: 10, colors: ['white', color, color, 'transparent'] }),
  );
}

export const title = defineScene({
  plugins: [level, soundtrack],
  on: {
    enter: ({ scenes }) => scenes.switch('play'),
    escape: ({ scenes }) => scenes.quit(),
  },
  enter: holdStill,
  draw({ screen, input }) {
    const controls = `Arrows run and climb   Space jumps${input.hasReleases ? '' : '   Down stops'}`;
    card(screen, 'FOXTROT', ['Press Enter to play', controls]);
  },
});

export const pause = defineScene({
  on: { escape: ({ scenes }) => scenes.pop() },
  enter({ world, scenes }) {
    const menu = ui.menu({ Resume: () => scenes.pop(), 'Give up': () => scenes.switch('title') });
    world.spawn(Panel({ title: 'Paused', items: ['', menu, ''] }));
  },
});

export const over = defineScene({
  on: { escape: ({ scenes }) => scenes.switch('title') },
  enter({ world, scenes }) {
    const retry = (): void => scenes.switch('play', Progress({ level: world.resource(Progress).level }));
    const menu = ui.menu({ 'Try this level again': retry, 'Back to title': () => scenes.switch('title') });
    world.spawn(Panel({ title: 'Game over', items: ['', menu, ''] }));
  },
});

export const ending = defineScene({
  plugins: [level, soundtrack],
  transition: transitions.fade(1),
  bindings: { leave: ['enter', 'escape'] },
  on: { leave: ({ scenes }) => scenes.switch('title') },
  enter: holdStill,
  systems: [{ run: launchFirework, every: 0.4 }],
  draw({ screen, world, saves }) {
    card(screen, 'YOU WIN', [`${world.resource(Progress).coins} coins   Best ${saves.get(Best).coins}`, 'Press Enter']);
  },
});
