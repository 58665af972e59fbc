import { startGame } from 'ttycade/testing';
import { expect, test } from 'vitest';
import gallery from '../src/game.ts';
import { PAGES } from '../src/pages.ts';

test.each([
  [80, 23],
  [131, 41],
])('at %dx%d the menu opens every page, with its title and all its keys in view', async (columns, rows) => {
  const game = await startGame(gallery, { columns, rows });
  for (const [name, { title, keys = {} }] of Object.entries(PAGES)) {
    expect(game.text()).toContain(`src/pages/${name}.ts`);
    game.press('enter');
    game.tick(2);
    const lines = game.lines();
    expect([game.scene, lines.length]).toEqual([name, rows]);
    expect(lines[0]).toContain(title);
    for (const hint of [...Object.entries(keys), ['Esc', 'menu']]) expect(lines.at(-1)).toContain(hint.join(' '));
    game.press('escape');
    game.press('down');
  }
  game.press('escape');
  expect(game.exitStatus).toBe(0);
});

test('Tab, the arrows and the top row turn the page, but not the keys that a page needs', async () => {
  const game = await startGame(gallery, { scene: 'filters' });
  const after = (key: string) => {
    game.press(key);
    return game.scene;
  };
  expect(['left', 'shift+tab', 'right', 'tab'].map(after)).toEqual(['cards', 'dungeon', 'dungeon', 'cards']);
  game.click(78, 0);
  expect(game.scene).toBe('filters');
  game.click(66, 0);
  expect(game.scene).toBe('cards');
  game.click(3, 0);
  expect(game.text()).toContain('► Cards');
});
