import { copyFileSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Collider, darken, defineSave, Position } from 'ttycade';
import { expect, onTestFinished, test } from 'vitest';
import { play } from '../../../test/support/play.ts';

const Hero = defineSave('hero', { points: 0, seen: new Set(), record: 0, bag: new Map(), odd: {} });
const RELEASED_SAVE = new URL('../../local/test/fixtures/save-v1.json', import.meta.url);

function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'my saves '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test("time, physics and filters are the top scene's", async () => {
  const { game, world, filters, scenes } = await play({}, { scenes: { pause: {} } });
  const crate = world.spawn(Position({ x: 4, y: 4 }), Collider({ width: 2, height: 2 }));
  filters.add('screen', darken());
  game.wait(2);
  expect(game.time.elapsed).toBeCloseTo(2);
  expect(game.physics.boxOf(crate)).toMatchObject({ width: 2, height: 2 });
  expect(game.filters.has('screen', darken)).toBe(true);
  scenes.push('pause');
  game.tick();
  expect([game.time.elapsed, game.filters.has('screen', darken)]).toEqual([0, false]);
});

test('a game starts from a save folder, and never writes there', async () => {
  const folder = newFolder();
  copyFileSync(RELEASED_SAVE, join(folder, 'hero.json'));
  for (const saveFolder of [folder, pathToFileURL(folder)]) {
    const { game, scenes } = await play({}, {}, { saveFolder });
    expect(game.saves.get(Hero)).toMatchObject({ points: 7, seen: new Set(['cave']) });
    game.saves.get(Hero).points++;
    scenes.quit();
    game.tick();
  }
});

test('a folder that is missing, wrong or damaged is refused and left as it is', async () => {
  const saveFolder = newFolder();
  await expect(play({}, {}, { saveFolder: join(saveFolder, 'gone') })).rejects.toThrow('is not a folder');
  await expect(play({}, {}, { saveFolder, saves: [] })).rejects.toThrow('not both');
  writeFileSync(join(saveFolder, 'notes.txt'), '');
  await expect(play({}, {}, { saveFolder })).rejects.toThrow('holds no saves');
  writeFileSync(join(saveFolder, 'hero.json'), '{');
  await expect(play({}, {}, { saveFolder })).rejects.toThrow('is damaged');
  expect(readdirSync(saveFolder)).toEqual(['hero.json', 'notes.txt']);
});
