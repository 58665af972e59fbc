import { defineGame, defineScene, loadAssets, sfx } from 'ttycade';

const music = await loadAssets(new URL('../../../assets/test/fixtures', import.meta.url), (load) => ({
  ogg: load.sound('tones.ogg'),
  mp3: load.sound('tones.mp3'),
}));

const play = defineScene({
  enter({ audio }) {
    Object.assign(globalThis, { isPlaying: true });
    if (!('hasIntro' in globalThis)) return;
    audio.play(music.ogg, { loop: true, volume: 0.01 });
    audio.play(music.mp3);
  },
  on: {
    c: ({ audio }) => [audio.play(sfx.coin), audio.play(sfx.coin)],
    o: ({ audio }) => audio.play(music.ogg, { loop: true }),
    m: ({ audio }) => audio.play(music.mp3, { loop: true }),
    escape: ({ scenes }) => scenes.quit(),
  },
});

export default defineGame({ name: 'jukebox', scenes: { play } });
