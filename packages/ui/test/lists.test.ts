import { Panel, ui } from 'ttycade';
import { expect, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

/** A scene whose handlers, like the entries made by `entry`, write to `heard`. */
async function start(options = {}, scene = {}) {
  const heard = [];
  const on = Object.fromEntries(
    ['a', 'c', 'up', 'enter', 'pageup'].map((key) => [key, () => heard.push(`scene ${key}`)]),
  );
  const started = await play({ on, ...scene }, { mouse: true }, { columns: 40, rows: 12, ...options });
  const open = (items, fields = {}) => started.world.spawn(Panel({ items, anchor: 'top-left', ...fields }));
  const entry = (name, fields = {}) => ({ label: name, choose: () => heard.push(name), ...fields });
  const inside = () =>
    started.game
      .lines()
      .filter((line) => line.startsWith('│'))
      .map((line) => line.slice(2, -1).trimEnd());
  return { ...started, heard, open, entry, inside };
}

test('a list menu repeats labels, lines them up after their keys, and passes over disabled entries', async () => {
  const { game, open, entry, heard, inside } = await start();
  const menu = ui.menu([
    { label: 'Bag', disabled: true },
    entry('first', { label: 'Potion', key: 'a' }),
    entry('sword', { label: ['Sword ', { text: '+1', color: 'red' }], key: 'c', disabled: true }),
    entry('second', { label: 'Potion', key: 'f2' }),
  ]);
  open([menu]);
  expect(menu.selected).toBe(1);
  expect(inside()).toEqual(['       Bag', ' ► a   Potion', '   c   Sword +1', '   f2  Potion']);
  game.press('down', 'enter', 'down', 'enter', 'up', 'enter', 'home', 'enter');
  game.click(8, 3);
  game.click(8, 4);
  expect(heard).toEqual(['second', 'first', 'second', 'first', 'second']);
});

test.each([true, false])('a hotkey chooses with or without the focus (releases: %s)', async (releases) => {
  const { game, open, entry, heard } = await start({ releases });
  const keys = ['a', 'shift+a', 'ctrl+a', '?'].map((key) => entry(key, { key }));
  open([ui.slider('Volume'), ui.menu([...keys, entry('c', { key: 'c', disabled: true })])]);
  for (const key of ['a', 'c', 'shift+a', 'c', 'ctrl+a']) game.press(key);
  game.send({ type: 'press', key: '/', shift: true, text: '?' });
  expect(heard).toEqual(['a', 'shift+a', 'ctrl+a', '?']);
});

test('a held hotkey chooses once, and typing or a dialog comes before it', async () => {
  const { game, open, entry, heard, world } = await start();
  const name = ui.textField('Name');
  open([ui.menu([entry('a', { key: 'a' })]), name]);
  game.hold('a');
  game.wait(1);
  game.release('a');
  game.press('tab');
  game.type('a');
  ui.dialog(world, 'Wait', '');
  game.press('a');
  expect([heard, name.value]).toEqual([['a'], 'a']);
});

test('a menu with nothing enabled chooses nothing, until its list is replaced', async () => {
  const { game, open, entry, heard } = await start();
  const menu = ui.menu([entry('old', { disabled: true })]);
  open([menu]);
  game.press('down', 'enter');
  expect(game.text()).not.toContain('►');
  menu.choices = [entry('new')];
  game.press('enter');
  expect(heard).toEqual(['new']);
});

test('a log wraps, scrolls by key and wheel, and leaves other keys to the scene', async () => {
  const { game, open, heard, inside } = await start();
  const lines = ['one'];
  const log = ui.log({ lines, rows: 3, columns: 12, limit: 4 });
  open([log]);
  game.press('pageup');
  for (const line of ['two', 'three', 'four and a bit', 'five']) log.add(line);
  expect(lines).toEqual(['two', 'three', 'four and a bit', 'five']);
  expect(inside()).toEqual(['four and a ▲', 'bit', 'five']);
  game.press('pageup', 'pageup', 'up', 'enter');
  expect(inside()).toEqual(['two', 'three', 'four and a ▼']);
  game.send({ type: 'mouse', action: 'wheel', button: 'wheel-down', column: 3, row: 2 });
  expect(inside()).toEqual(['three      ▲', 'four and a', 'bit        ▼']);
  lines.push('six');
  expect(inside()).toEqual(['bit        ▲', 'five', 'six']);
  expect(heard).toEqual(['scene pageup', 'scene up', 'scene enter']);
});

test('holding Page Up goes on scrolling a log', async () => {
  const { game, open, inside } = await start();
  open([ui.log({ lines: Array.from({ length: 12 }, (_, index) => index), rows: 2 })]);
  game.hold('pageup');
  game.wait(1.5);
  expect(inside()[0]).toBe('0');
});

test.each([60, 10])('speech types in place while time is paused, at %i ticks a second', async (tickRate) => {
  const { game, open, heard, inside, time } = await start({}, { tickRate });
  const speech = ui.speech(['Who ', { text: 'approaches', bold: true }, '? 名前'], { speed: 5, columns: 14 });
  open([speech]);
  time.paused = true;
  game.wait(1.1);
  expect(inside()).toEqual(['Who', 'ap', '']);
  game.press('enter');
  expect([inside(), speech.typing, speech.done]).toEqual([['Who', 'approaches?', '名前         ▼'], false, false]);
  game.press('enter');
  expect([speech.done, heard]).toEqual([true, []]);
  game.press('enter');
  expect(heard).toEqual(['scene enter']);
  speech.say('Again');
  game.click(3, 1);
  expect([inside(), speech.done]).toEqual([['Again        ▼'], false]);
  game.click(3, 1);
  expect(speech.done).toBe(true);
});

test('the key that hurries speech does not also answer it', async () => {
  const { game, open, entry, heard } = await start();
  open([ui.speech('Will you come along?'), ui.menu([entry('Yes')])]);
  game.press('enter');
  expect(heard).toEqual([]);
  expect(game.text()).toContain('along?');
  expect(game.text()).not.toContain('▼');
  game.press('enter');
  expect(heard).toEqual(['Yes']);
});

test('Escape moves modal speech on, and closes the panel only once no script can be waiting', async () => {
  const { game, open, entry, heard } = await start();
  const speech = ui.speech('Who goes there?');
  const talk = open([speech], { modal: true });
  game.press('escape');
  expect([speech.typing, speech.done]).toEqual([false, false]);
  game.press('escape');
  expect([speech.done, game.world.isAlive(talk)]).toEqual([true, true]);
  game.press('escape');
  expect(game.world.isAlive(talk)).toBe(false);

  open([ui.speech('Will you come along?'), ui.menu([entry('Yes')])], { modal: true });
  for (const key of ['escape', 'escape', 'escape', 'enter']) game.press(key);
  expect(heard).toEqual(['Yes']);
});

test('the keys bring disabled entries at either end of a tall menu into view', async () => {
  const { game, open, entry, inside } = await start({ rows: 5 });
  const disabled = (label) => ({ label, disabled: true });
  open([ui.menu([disabled('Top'), ...[...'uvwxyz'].map((name) => entry(name)), ...[...'123'].map(disabled)])]);
  game.press('end');
  expect(inside()).toEqual([' ► z', '   1', '   2']);
  game.press('home');
  expect(inside()).toEqual(['   Top', ' ► u', '   v']);
  game.press('down', 'down');
  game.moveMouse(5, 1);
  expect(inside()).toEqual([' ► u', '   v', '   w']);
});

test('a list that replaces the choices is checked like the first', async () => {
  const { game, open } = await start();
  const menu = ui.menu([]);
  open([menu]);
  menu.choices = ['Potion'];
  expect(() => game.tick()).toThrow('Each entry in a list of choices is an object');
});

test('a log and speech fit the smallest screen', async () => {
  const { game, open } = await start({ columns: 5, rows: 3 });
  open([ui.log({ lines: ['x'] }), ui.speech('名前', { speed: Number.POSITIVE_INFINITY })]);
  expect(game.lines()[1]).toBe('│ x ▼');
});

test.each([
  [() => ui.menu([{ label: 'Go' }]), 'The choice "Go" must be a function'],
  [() => ui.menu([{ label: 'Go', disable: true }]), 'Did you mean "disabled"'],
  [() => ui.menu([{ label: 'Go', key: 'G', choose() {} }]), 'lower case'],
  [() => ui.menu(null), 'an object of labels'],
  [() => ui.log({ rows: 0 }), "A log's rows must be a whole number"],
  [() => ui.log({ lines: 'hi' }), 'are a list'],
  [() => ui.log().add({ color: 'red' }), 'Text is a string'],
  [() => ui.speech('Hi', { speed: Number.NaN }), 'letters a second'],
])('refuses bad input %#', (call, message) => expect(call).toThrow(message));
