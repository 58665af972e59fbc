// The whole games of the tutorial and the recipes. Each is played, so a broken one stops the script.
import { Position, Sprite } from 'ttycade';
import type { TestGame } from 'ttycade/testing';
import { sampleGame, sampleScene } from '../samples.ts';
import { type Pictures, play, playScene, sceneShot } from '../shots.ts';

function played(page: string, text: string, act?: (game: TestGame) => void): Pictures[string] {
  return async () => {
    const [game, shoot] = await play(await sampleGame(page, text));
    act?.(game);
    return shoot();
  };
}

function pressEach(game: TestGame, keys: string): void {
  for (const key of keys.split(' ')) game.press(key);
}

function waitForText(game: TestGame, text: string): void {
  game.until(() => game.text().includes(text));
}

export const games: Pictures = {
  'tutorial-hello': played('tutorial', 'Hello!'),
  'tutorial-frog': played('tutorial', 'systems: [hop],', (game) => pressEach(game, 'up up')),
  'tutorial-cars': played('tutorial', 'Splat', (game) => {
    game.wait(6);
    game.press('up');
  }),
  'tutorial-over': played('tutorial', 'Splat', (game) => {
    game.wait(6);
    pressEach(game, 'left left left up');
    waitForText(game, 'Splat');
  }),
  'recipe-platformer': played('recipes', '// platformer.ts', (game) => {
    game.hold('right');
    game.wait(0.2);
    game.hold('space');
    game.wait(0.25);
  }),
  'recipe-shooter': played('recipes', '// shooter.ts', (game) => {
    game.wait(3.4);
    const hits = game.lines()[0].match(/Hits \d+/)?.[0] ?? '';
    game.hold('left');
    game.wait(0.5);
    game.release('left');
    game.until(() => !game.text().includes(hits));
    game.wait(0.2);
  }),
  'recipe-bricks': played('recipes', '// bricks.ts', (game) => game.wait(1)),
  'recipe-crates': played('recipes', '// crates.ts', (game) => pressEach(game, 'right right up')),
  'recipe-forest': played('recipes', '// forest.ts', (game) => {
    game.hold('right');
    waitForText(game, 'north is out.');
  }),
  'recipe-cards': played('recipes', '// cards.ts', (game) => pressEach(game, 'enter enter enter enter')),
  'text-dungeon': async () => {
    const [, shoot] = await play({ ...(await sampleGame('text', "name: 'dungeon'")), width: 28, height: 7 });
    return shoot();
  },
  'maps-text': async () => sceneShot(await sampleScene('maps', 'cave'), 56, 20),
  'physics-bounce': async () => {
    const [game, shoot] = await playScene(await sampleScene('physics', 'bounce'), 72, 26);
    const ball = game.world.query([Sprite]).at(-1);
    if (ball === undefined) throw new Error('The sample has no ball.');
    // Faint copies mark where the ball has been.
    for (let step = 0; step < 11; step++) {
      const { image } = game.world.get(ball, Sprite);
      game.world.spawn(Position(game.world.get(ball, Position)), Sprite({ image, opacity: 0.15 + step * 0.03 }));
      game.tick(11);
    }
    return shoot();
  },
};
