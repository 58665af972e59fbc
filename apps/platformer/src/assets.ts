import { loadAssets } from 'ttycade';

export const assets = await loadAssets(new URL('../assets', import.meta.url), (load) => ({
  sprites: load.sheet('sprites.json'),
  lift: load.image('lift.png'),
  levels: [load.map('meadow.tmx'), load.map('lakes.tmx'), load.map('fort.tmx')],
}));
