import { Bitmap, defineSave } from 'ttycade';
import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

const Hero = defineSave('hero', { level: 1, face: null });

test('data that cannot be saved fails when play would write it: every two seconds, and on quitting', async () => {
  const scene = {
    enter: ({ saves }) => Object.assign(saves.get(Hero), { face: new Bitmap(1, 1) }),
    on: { q: ({ scenes }) => scenes.quit() },
  };
  const { game } = await play(scene);
  game.wait(1.9);
  expect(() => game.wait(0.2)).toThrow('Cannot save hero.face: it is a Bitmap');
  const { game: other } = await play(scene);
  expect(() => other.press('q')).toThrow('Cannot save hero.face');
});

test("a game starts from a copy of an earlier one's saves, with the slots that it never opened", async () => {
  const { game: first } = await play();
  first.saves.get(Hero).level = 2;
  first.saves.get(Hero, 'ada').level = 7;
  const { game: second } = await play({}, {}, { saves: first.saves });
  second.saves.get(Hero).level++;
  const { saves } = await play({}, {}, { saves: second.saves });
  expect([first.saves.get(Hero).level, saves.get(Hero).level]).toEqual([2, 3]);
  expect([saves.slots(Hero), saves.get(Hero, 'ada').level]).toEqual([['ada'], 7]);
});

test('pressing an action names its keys', async () => {
  const { game } = await play({ bindings: { drop: { keys: ['space', 'x'], once: true } } });
  expect(() => game.press('drop')).toThrow('"drop" is an action, and tests press keys. Its keys are: space, x.');
  expect(() => game.press('spcae')).toThrow('Did you mean "space"?');
});

test('the mouse needs its option, to be bound or used', async () => {
  const plugin = { name: 'outer', plugins: [{ name: 'inner', bindings: { zoom: { keys: ['ctrl+wheel-up'] } } }] };
  await expect(play({ bindings: { fire: ['mouse-left'] } })).rejects.toThrow('mouse: true');
  await expect(play({ on: { 'mouse-right'() {} } })).rejects.toThrow('mouse: true');
  await expect(play({}, { plugins: [plugin] })).rejects.toThrow('"ctrl+wheel-up" is bound');
  const { game } = await play();
  expect(() => game.click(1, 1)).toThrow('mouse: true');
});

test('a test moves the mouse and reads the camera', async () => {
  const { game, input } = await play({ enter: ({ camera }) => (camera.x = 100) }, { mouse: true });
  game.moveMouse(3, 2);
  expect(game.camera.toWorld(input.mouse)).toEqual({ x: 103, y: 5 });
});
