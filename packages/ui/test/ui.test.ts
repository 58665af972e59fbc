import { Panel, ui } from 'ttycade';
import { expect, test } from 'vitest';
import { faultsAtExtremes } from '../../../test/support/extremes.ts';
import { play } from '../../../test/support/play.ts';

/** A scene whose handlers, like the choices made by `choices`, write to `log`. */
async function start(columns = 40, rows = 12, settings = {}) {
  const log = [];
  const note = (names) => Object.fromEntries(names.map((name) => [name, () => void log.push(name)]));
  const on = note(['q', 'enter', 'down', 'escape', 'ctrl+s', 'mouse-left']);
  const started = await play({ on }, { mouse: true, ...settings }, { columns, rows });
  const mouse = (action, column, row, button = action === 'move' ? undefined : 'mouse-left') =>
    started.game.send({ type: 'mouse', action, button, column, row });
  const open = (items, fields = {}) => started.world.spawn(Panel({ items, anchor: 'top-left', ...fields }));
  return { ...started, log, mouse, open, choices: (...names) => note(names) };
}

test('a panel lines its widgets up and marks the focus', async () => {
  const { game, open, choices } = await start();
  open(
    [
      ui.textField('名', { value: 'Ada' }),
      ui.slider('Vol', { value: 40 }),
      ui.progress('HP', { value: 0.25 }),
      '',
      ui.menu(choices('Go', 'Stop')),
    ],
    { title: 'Hi' },
  );
  game.press('down', 'down', 'down');
  expect(game.lines().slice(0, 8)).toEqual([
    '╭────────────── Hi ──────────────╮',
    '│    名   Ada                    │',
    '│    Vol  ━━━━━━●─────────   40  │',
    '│    HP   ████░░░░░░░░░░░░  25%  │',
    '│                                │',
    '│    Go                          │',
    '│  ► Stop                        │',
    '╰────────────────────────────────╯',
  ]);
});

test('a menu goes round, works while paused, and keeps only its own keys from the scene', async () => {
  const { game, open, choices, log, time, world } = await start();
  const panel = open([ui.menu(choices('A', 'B', 'C'))]);
  time.paused = true;
  game.press('up', 'enter', 'down', 'down', 'space', 'q');
  world.despawn(panel);
  game.press('enter');
  expect(log).toEqual(['C', 'B', 'q', 'enter']);
});

test('a key held from before a menu opened does not move it, and Enter does not repeat', async () => {
  const { game, open, choices, log } = await start();
  game.hold('down');
  game.tick();
  open([ui.menu(choices('A', 'B', 'C', 'D', 'E', 'F', 'G'))]);
  game.wait(1);
  game.hold('enter');
  game.wait(1);
  expect(log).toEqual(['down', 'A']);
});

test('the mouse finds an anchored menu after a resize, with no frame drawn', async () => {
  const { game, open, choices, log, mouse } = await start();
  open([ui.menu(choices('A', 'B'))], { anchor: 'bottom-right' });
  game.resize(60, 20);
  game.click(55, 18);
  mouse('press', 55, 17);
  mouse('release', 55, 18);
  game.click(49, 16);
  game.click(1, 1);
  mouse('move', 55, 17);
  game.press('enter');
  expect(log).toEqual(['B', 'mouse-left', 'A']);
});

test('a text field edits by character, and typing fires no bindings', async () => {
  const { game, open, log, input } = await start();
  const field = ui.textField('', { submit: (value) => log.push(value) });
  open([field]);
  game.type('q 漢e\u0301');
  game.send({ type: 'paste', text: '👨‍👩‍👧\x1b[31m two\r\nwords\n' });
  expect(field.value).toBe('q 漢e\u0301👨‍👩‍👧 two words');
  game.press('ctrl+w', 'backspace', 'ctrl+left', 'left', 'backspace', 'left', 'delete', 'home', 'delete', 'ctrl+s');
  game.click(6, 1);
  game.type('X');
  game.press('enter', 'escape');
  expect(log).toEqual(['ctrl+s', ' X漢 two', 'escape']);
  game.hold('q');
  game.wait(0.2);
  expect(input.held('q')).toBe(false);
});

test('a text field stops at its limit and keeps the cursor in view', async () => {
  const { game, open } = await start();
  const field = ui.textField('', { limit: 30, value: 'end' });
  open([field]);
  game.press('home');
  game.send({ type: 'paste', text: `a${'漢'.repeat(500_000)}` });
  expect(field.value).toBe(`a${'漢'.repeat(26)}end`);
  expect(game.lines()[1]).toMatch(/^│ {2}► (漢){8}end +│$/);
  game.press('home');
  expect(game.lines()[1]).toMatch(/^│ {2}► a(漢){10} +│$/);
});

test.each([
  [true, 0.1],
  [false, 1],
  [false, 0.1],
])('a key held from before a text field is not typed (releases %s, after %d s)', async (releases, seconds) => {
  const { game, world } = await play({}, {}, { releases });
  const field = ui.textField('');
  game.hold('d');
  game.wait(seconds);
  world.spawn(Panel({ items: [field], modal: true }));
  game.wait(1);
  expect(field.value).toBe('');
  game.type('ooo');
  game.hold('x');
  game.wait(1);
  expect(field.value).toMatch(/^ooox{10,}$/);
});

test('the key that gives a text field the focus is not typed into it', async () => {
  const { game, open, world } = await start();
  const field = ui.textField('');
  open([ui.menu({ Rename: () => ui.focus(world, field) }), field]);
  game.hold('space');
  game.wait(1);
  expect(field.value).toBe('');
});

test('a short text field is as wide as its limit and the cursor, and absent items take no row', async () => {
  const { game, open } = await start();
  open([false, ui.textField('', { limit: 10 }), null, undefined, 0]);
  game.type('0123456789');
  expect(game.lines().slice(1, 4)).toEqual(['│  ► 0123456789   │', '│        0        │', '╰─────────────────╯']);
});

test('a slider keeps to its steps, by key and by drag', async () => {
  const { game, open, log, mouse } = await start();
  open([ui.slider('', { max: 1, step: 0.1, value: 0.2, change: (value) => log.push(value) })]);
  game.press('right', 'end', 'right');
  mouse('press', 11, 1);
  mouse('drag', 0, 9);
  mouse('release', 0, 9);
  mouse('drag', 15, 1);
  expect(log).toEqual([0.3, 1, 0.4, 0]);
});

test('the focus crosses panels, and comes back from a dialog that took all input', async () => {
  const { game, open, choices, log, world } = await start();
  open([ui.menu(choices('A'))]);
  open([ui.menu(choices('Hidden'))], { visible: false });
  open([ui.menu(choices('B'))], { anchor: 'top-right' });
  game.press('tab');
  ui.dialog(world, 'Sure?', 'Think.', choices('No', 'Yes'));
  game.press('q', 'tab', 'right');
  game.click(4, 1);
  expect(game.text()).toMatch(/Sure\?.*Think\..*No +► Yes/s);
  game.press('enter', 'enter', 'shift+tab', 'enter');
  ui.dialog(world, 'Note', 'Gone soon');
  game.press('escape');
  expect([log, game.text().includes('Gone')]).toEqual([['Yes', 'B', 'A'], false]);
});

test('a menu taller than the screen scrolls with the focus and the wheel', async () => {
  const { game, open, choices, mouse, log } = await start(20, 5);
  open([ui.menu(choices(...'ABCDEFG'))]);
  game.press('end');
  expect(game.lines().slice(1, 4)).toEqual(['│    E    ▲', '│    F    │', '│  ► G    │']);
  mouse('wheel', 4, 2, 'wheel-up');
  game.click(4, 1);
  expect(log).toEqual(['D']);
});

test('a panel hides what is under it, takes the theme, and fits the smallest screen', async () => {
  const draw = ({ screen }) => screen.text(0, 1, '漢字漢字漢字', { background: 'red' });
  const { game, open } = await start(12, 3, {
    plugins: [{ name: 'under', draw }, ui.theme({ border: 'ascii', background: 'navy' })],
  });
  open(['Hi'], { column: 3 });
  expect([game.lines()[1], game.pixels().get(3, 0)]).toEqual(['漢 | Hi | 字', 0x000080]);
  open([ui.textField('Name'), ui.slider('Volume'), ui.progress('HP'), '漢字']);
  game.resize(1, 1);
  expect(game.lines()).toEqual(['+']);
});

test.each([
  [() => ui.menu({ Go: 'play' }), '"Go" must be a function'],
  [() => ui.menu(['Resume']), 'Each entry in a list'],
  [() => ui.slider('', { min: 5, max: 5 }), 'min < max'],
  [() => ui.textField({ value: '' }), 'label comes first'],
  [() => ui.textField('', { limit: 5000 }), 'from 1 to 1000'],
  [() => ui.theme({ acent: 'red' }), 'Did you mean "accent"'],
  [() => ui.theme({ border: 'dubble' }), 'Did you mean "double"'],
])('refuses bad input %#', (call, message) => expect(call).toThrow(message));

test("a panel does not undo the game's block, nor the game's allow a panel's", async () => {
  const { game, open, log, input, world } = await start();
  const panel = open([ui.menu({ Allow: () => input.allow('enter'), Block: () => input.block('enter') })]);
  game.press('enter');
  game.press('down', 'enter');
  world.despawn(panel);
  game.tick(5);
  game.press('enter');
  expect(log).toEqual([]);
});

test('a panel is as wide as its text, up to the screen', async () => {
  const { game, open } = await start(80);
  const line = 'word '.repeat(14).trim();
  open([line]);
  expect(game.lines()[1]).toBe(`│ ${line} │`);
  game.resize(40, 12);
  expect(game.lines()[1]).toHaveLength(40);
});

test('scroll stops at each end, whoever sets it, and Infinity keeps to the end', async () => {
  const on = { j: () => panel.scroll++, k: () => panel.scroll-- };
  const { game, world } = await play({ on }, {}, { columns: 20, rows: 5 });
  const panel = world.get(world.spawn(Panel({ items: [...'ABCDEF'], anchor: 'top-left' })), Panel);
  const after = (keys) => {
    game.press(...keys);
    return panel.scroll;
  };
  expect(['jjjjjj', 'jjjk', 'kkkkkj'].map(after)).toEqual([3, 2, 1]);
  panel.scroll = Infinity;
  game.tick();
  panel.items.push('G');
  expect(game.lines()[3]).toContain('G');
});

test('a text field follows a value that is set, and characters that join', async () => {
  const { game, open } = await start();
  const field = ui.textField('');
  open([field]);
  game.type('ab');
  field.value = '🇫x🇷';
  game.press('left', 'backspace', 'end', 'backspace');
  expect(field.value).toBe('');
});

test('extreme numbers in panels and widgets work or are refused', async () => {
  const { game, open, world, choices } = await start();
  const uses = [
    ...['column', 'row', 'columns', 'scroll'].map((field) => (x) => ({ [field]: x })),
    ...['value', 'min', 'max', 'step'].map((option) => (x) => ({ items: [ui.slider('', { [option]: x })] })),
    (x) => ({ items: [ui.slider('', { min: -x, max: x })] }),
    (x) => ({ items: [Object.assign(ui.slider(''), { value: x })] }),
    (x) => ({ items: [ui.progress('', { value: x })] }),
    (x) => ({ items: [ui.textField('', { limit: x })] }),
    (x) => ({ items: [ui.menu(choices('A', 'B'), { selected: x })] }),
  ];
  const faults = uses.flatMap((use) =>
    faultsAtExtremes((x) => {
      for (const old of [...world.query([Panel])]) world.despawn(old);
      Object.assign(world.get(open(['Hi']), Panel), use(x));
      game.press('right', 'pageup', 'down', 'enter');
      game.click(9, 1);
      game.text();
    }),
  );
  expect(faults).toEqual([]);
});
