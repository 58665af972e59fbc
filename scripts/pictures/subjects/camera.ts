import { art, type Bitmap, defineScene, Position, Sprite } from 'ttycade';
import { sampleScene } from '../samples.ts';
import { sheet } from '../sheet.ts';
import { type Pictures, playScene, sceneShot } from '../shots.ts';

const HERO = art(['.ccc.', '.sss.', 'ccccc', '.ccc.', '.c.c.', '.c.c.'], { c: 'tomato', s: 'wheat' });
const TREE = art(
  ['...ggg...', '.ggggggg.', 'ggggggggg', 'ggggggggg', 'ggggggggg', '.ggggggg.', '...ttt...', '...ttt...'],
  { g: 'seagreen', t: 'sienna' },
);

function sorted(heroY: number): Promise<Bitmap> {
  const scene = defineScene({
    background: '#16281c',
    enter({ world, camera }) {
      camera.sortByY = true;
      world.spawn(Position({ x: 15, y: heroY }), Sprite({ image: HERO, anchorX: 0.5, anchorY: 1 }));
      world.spawn(Position({ x: 12, y: 13 }), Sprite({ image: TREE, anchorX: 0.5, anchorY: 1 }));
    },
  });
  return sceneShot(scene, 26, 16);
}

export const camera: Pictures = {
  'camera-follow': async () => {
    const [game, shoot] = await playScene(await sampleScene('camera', 'space'), 40, 20);
    const first = shoot();
    game.wait(2);
    return sheet([
      ['at the start', first],
      ['after 2 s', shoot()],
    ]);
  },
  'camera-viewport': async () => {
    const [game, shoot] = await playScene(await sampleScene('camera', 'play'), 60, 20, { mouse: true });
    // The last click is on the panel, and leaves no mark.
    for (const column of [6, 18, 33, 48]) game.click(column, column % 7);
    return shoot();
  },
  'camera-sort': async () =>
    sheet([
      ['higher up: behind', await sorted(9)],
      ['lower down: in front', await sorted(14)],
    ]),
  'camera-particles': async () => {
    const [game, shoot] = await playScene(await sampleScene('camera', 'sparks'), 60, 28);
    game.wait(0.33);
    return shoot();
  },
};
