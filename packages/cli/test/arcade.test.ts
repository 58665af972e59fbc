import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { Pty } from '../../../test/support/pty.ts';
import { ttycade } from '../../../test/support/quick-build.ts';

const cwd = mkdtempSync(join(tmpdir(), 'ttycade arcade '));
afterAll(() => rmSync(cwd, { recursive: true }));

const game = {
  type: 'module',
  keywords: ['ttycade-game'],
  exports: { '.': { types: './x.d.ts', default: './game.js' } },
};
const FILES = {
  'package.json': `\ufeff${JSON.stringify({ dependencies: { zany: '1', zbroken: '1', library: '1', absent: '1' } })}`,
  'node_modules/zany/package.json': JSON.stringify(game),
  'node_modules/zany/game.js': `export default { name: 'zany', description: 'A guest', scenes: { only: {
    on: { escape: ({ scenes }) => scenes.quit() }, draw: ({ screen, time }) => screen.text(0, 0, 'zany at ' + time.tick) } } };`,
  'node_modules/zbroken/package.json': JSON.stringify(game),
  'node_modules/zbroken/game.js': 'throw new Error("out of order");',
  'own.ts': `import { defineGame, Position, Velocity } from 'ttycade';
    const speed: number = 60;
    export default defineGame({ name: 'own', scenes: { only: { enter: ({ world }) => world.spawn(Position(), Velocity({ x: speed })),
      draw: ({ screen, world }) => screen.text(0, 0, 'zany at ' + world.first([Position])[0].x) } } });`,
  'node_modules/library/package.json': '{}',
};
for (const [path, text] of Object.entries(FILES)) {
  mkdirSync(dirname(join(cwd, path)), { recursive: true });
  writeFileSync(join(cwd, path), text);
}

const start = (...args: string[]) => new Pty(ttycade(...args), { cwd, columns: 140 });

test('the arcade previews demos and installed games, survives a broken one, and is come back to', async () => {
  const pty = start();
  await pty.waitFor(/asteroids.*flappy.*snake +zany +zbroken +More games/);
  pty.type('\x1b[C');
  await pty.waitFor(/[\u2801-\u28ff]{3}/);
  expect(pty.screen.text()).not.toContain('library');
  pty.type('\x1b[D\x1b[D\x1b[D');
  await pty.waitFor('out of order');
  pty.type('\x1b[A');
  await pty.waitFor(/zany at \d\d.*A guest/s);
  const row = pty.screen.lines().findIndex((line) => line.includes('zbroken'));
  const cell = `${pty.screen.lines()[row].indexOf('zany') + 1};${row + 1}`;
  pty.type(`\x1b[<0;${cell}M\x1b[<0;${cell}m`);
  await pty.waitFor(() => /^zany at \d+\s*$/.test(pty.screen.text()));
  pty.type('\x1b');
  await pty.waitFor('A guest');
  pty.type('\r');
  await pty.waitFor(() => /^zany at \d+\s*$/.test(pty.screen.text()));
  pty.type('\x1b');
  await pty.waitFor('A guest');
  pty.type('q');
  expect([await pty.exited(), pty.leftChanged()]).toEqual([0, []]);
});

test.each(['zany', 'own.ts'])('play takes %s', async (name) => {
  const pty = start('play', name, '--headless', '--ticks', '3');
  await pty.exited();
  expect(pty.screen.terminal.buffer.active.getLine(0)?.translateToString(true).trim()).toBe('zany at 3');
});
