import { loadAssets } from 'ttycade';

export const assets = await loadAssets(new URL('../assets', import.meta.url), (load) => ({
  bird: load.sheet('bird.png', {
    width: 9,
    height: 7,
    clips: { flap: { frames: [0, 1, 2], seconds: 0.08, play: 'ping-pong' } },
  }),
  pipe: load.image('pipe.png'),
  ground: load.image('ground.png'),
  bushes: load.image('bushes.png'),
  city: load.image('city.png'),
  clouds: load.image('clouds.png'),
}));
