import { defineScene, type Game, Panel } from 'ttycade';
import type { TestGame } from 'ttycade/testing';
import { sampleGame, sampleScene } from '../samples.ts';
import { type Pictures, play, playScene, sceneShot } from '../shots.ts';

const ANCHORS = [
  ...['top-left', 'top', 'top-right', 'left', 'center', 'right'],
  ...['bottom-left', 'bottom', 'bottom-right'],
] as NonNullable<NonNullable<Parameters<typeof Panel>[0]>['anchor']>[];

function panel(name: string, rows: number, act?: (game: TestGame) => void, more?: Partial<Game>): Pictures[string] {
  return async () => {
    const [game, shoot] = await playScene(await sampleScene('ui', name), 52, rows * 2, more);
    act?.(game);
    return shoot();
  };
}

export const widgets: Pictures = {
  'ui-pause': async () => {
    const { scenes, ...rest } = await sampleGame('recipes', '// platformer.ts');
    const level = defineScene({ ...scenes.play, on: { escape: ({ scenes }) => scenes.push('pause') } });
    const [game, shoot] = await play({ ...rest, scenes: { level, pause: await sampleScene('ui', 'pause') } });
    game.press('escape');
    return shoot();
  },
  'ui-widgets': panel('setup', 10, (game) => game.type('Ada')),
  'ui-dialog': panel('setup', 10, (game) => {
    for (const key of ['down', 'down', 'down', 'enter']) game.press(key);
  }),
  'ui-list': panel('bag', 7),
  'ui-log': panel('dungeon', 6),
  'ui-speech': panel('gate', 4, (game) => {
    game.wait(1);
    game.press('enter');
    game.wait(1);
  }),
  'ui-theme': async () => {
    const { plugins } = await sampleGame('ui', 'ui.theme(');
    return panel('setup', 10, (game) => game.type('Ada'), { plugins })();
  },
  'ui-anchors': () => {
    const scene = defineScene({
      background: '#46587a',
      enter({ world }) {
        for (const anchor of ANCHORS) world.spawn(Panel({ anchor, items: [anchor] }));
      },
    });
    return sceneShot(scene, 60, 26);
  },
};
