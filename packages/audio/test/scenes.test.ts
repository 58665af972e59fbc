import { Soundtrack } from '@ttycade/audio';
import { Session } from '@ttycade/engine';
import { defineGame, sfx, synth, tune } from 'ttycade';
import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

const theme = tune('C4 E4');
const music = { enter: ({ audio }) => audio.play(theme, { loop: true }) };

/** A game, and a function that runs a tick and tells what the output was told. */
function start(scenes) {
  const told: string[] = [];
  let lastId = 0;
  const track = new Soundtrack();
  track.connect({
    nextId: () => ++lastId,
    send: ({ type, id, paused }) =>
      id && told.push(`${type === 'adjust' ? (paused ? 'pause' : 'resume') : type} ${id}`),
  });
  const view = { seed: 1, releases: true, columns: 8, rows: 2 };
  const session = new Session(defineGame({ name: 'test', scenes }), view, {}, { soundtrack: track });
  return (act = (_) => {}) => {
    act(session.simulation.top.context);
    session.tick([]);
    return told.splice(0);
  };
}

test('a loop waits under a pause screen and ends with its scene, while an effect rings out', () => {
  const tick = start({ level: music, quiet: {} });
  expect(tick()).toEqual(['play 1']);
  expect(tick(({ audio }) => audio.play(sfx.coin))).toEqual(['play 2']);
  expect(tick(({ scenes }) => scenes.push('quiet'))).toEqual(['pause 1']);
  expect(tick(({ scenes }) => scenes.pop())).toEqual(['resume 1']);
  expect(tick(({ scenes }) => scenes.switch('quiet'))).toEqual(['stop 1']);
});

test('music carries on where the next scene asks for it too, and starts again only after a stop', () => {
  const tick = start({ level: music, other: music });
  tick();
  expect(tick(({ scenes }) => scenes.switch('other'))).toEqual([]);
  expect(tick(({ scenes }) => scenes.push('level'))).toEqual([]);
  expect(tick(({ scenes }) => scenes.pop())).toEqual([]);
  expect(tick(music.enter)).toEqual([]);
  const restart = (context) => {
    music.enter(context).stop();
    music.enter(context);
  };
  expect(tick(restart)).toEqual(['stop 1', 'play 2']);
});

test('a test sees what was played, from the first enter on', async () => {
  const { game } = await play({ ...music, on: { space: ({ audio }) => audio.play(sfx.jump) } });
  game.press('space');
  expect(game.sounds).toEqual([theme, sfx.jump]);
});

test.each([
  [() => tune('C4 H4'), 'Bad note "H4" at step 2 of the tune'],
  [() => tune(['C4 D4', 'C4 \x1b']), 'Bad note "\\x1b" at step 2 of voice 2'],
  [() => tune('- C4'), 'no note yet to hold'],
  [() => tune(' | '), 'count of steps must be a number from 1'],
  [() => tune(['C4 D4 E4', 'C3 C3']), 'The 2 steps of voice 2 do not repeat evenly in 3'],
  [() => tune('C4 C4', { step: 400 }), 'length in seconds'],
  [() => synth({ wave: 'sin' }), 'Did you mean "sine"?'],
  [() => synth({ slide: 3 }), 'Did you mean "slideTo"?'],
  [() => synth({ pitch: 'C' }), 'pitch is "C", which is no note'],
  [() => synth({ seconds: Number.NaN }), 'seconds must be a number'],
  [(audio) => audio.play('coin'), 'takes a sound'],
  [(audio) => audio.play(sfx.coin, { volume: 50 }), 'from 0 to 1, but it is 50'],
  [(audio) => Object.assign(audio, { volume: -1 }), 'audio.volume must be'],
])('mistake %# is named', (act, message) => {
  expect(() => act(new Soundtrack().forScene())).toThrow(message);
});
