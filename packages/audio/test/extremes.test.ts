import { Mixer, Soundtrack } from '@ttycade/audio';
import { type Sound, sfx, synth, tune } from 'ttycade';
import { expect, test } from 'vitest';
import { faultsAtExtremes } from '../../../test/support/extremes.ts';

const TIMBRE = ['volume', 'attack', 'decay', 'sustain', 'release'];

function mix({ source, seconds }: Sound): void {
  const mixer = new Mixer();
  mixer.start(1, { source, seconds, loop: false, volume: 1, paused: false });
  for (let block = 0; block < 100; block++) mixer.nextBlock();
  if (!mixer.isSilent && seconds < 1) throw new RangeError('It never ends.');
}

test.each([
  ...['pitch', 'slideTo', 'seconds', ...TIMBRE].map((key) => [`synth ${key}`, (x) => mix(synth({ [key]: x }))]),
  ...['step', ...TIMBRE].map((key) => [`tune ${key}`, (x) => mix(tune('C4', { [key]: x }))]),
  ...TIMBRE.map((key) => [`voice ${key}`, (x) => mix(tune([{ notes: 'C4', [key]: x }]))]),
  ['play volume', (volume) => new Soundtrack().forScene().play(sfx.coin, { volume })],
  ['audio.volume', (volume) => Object.assign(new Soundtrack().forScene(), { volume })],
])('%s works or is refused at each extreme', (_, use) => {
  expect(faultsAtExtremes(use)).toEqual([]);
  for (const value of [Number.NaN, Infinity, -1, 1e9]) expect(() => use(value)).toThrow('must be a number from');
});
