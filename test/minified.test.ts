import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, runIn } from './support/package.ts';

const GAME = `
  import { art, defineGame, Filters, filterScreen, outline, Position, run, Sprite, Velocity } from 'ttycade';
  const push = ({ world }) => world.each([Velocity], (velocity) => { velocity.x = 60; });
  const label = ({ screen }) => screen.text(0, 2, 'ok');
  const enter = ({ world }) =>
    world.spawn(Position({ y: 1 }), Velocity(), Sprite({ image: art(['#'], { '#': 'white' }) }), Filters([outline()]));
  const systems = [{ run: push, phase: 'physics', before: ['move'] }];
  const draw = { run: label, phase: 'effects', after: [filterScreen] };
  await run(defineGame({ name: 'small', width: 8, height: 6, scenes: { play: { enter, systems, draw } } }));`;

test('a game plays the same when it is minified together with the engine', async () => {
  const folder = mkdtempSync(join(ROOT, 'node_modules', '.minified-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const screens = [false, true].map((minify) => {
    const outfile = join(folder, `${minify}.mjs`);
    const stdin = { contents: GAME, resolveDir: ROOT };
    buildSync({ stdin, minify, outfile, bundle: true, format: 'esm', platform: 'node', packages: 'external' });
    return runIn(ROOT, process.execPath, outfile, '--headless', '--ticks', '3');
  });
  const [plain, minified] = await Promise.all(screens);
  expect(plain).toBe('  ▄█▄   \n   ▀    \nok      \n');
  expect(minified).toBe(plain);
});
