// Windows' own Node, under wine. wine garbles the picture and cannot load esbuild, sharp or Node 24, so play is headless.
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { canRun, otherNode } from './support/other-node.ts';
import { demosIn, filesIn, manifestIn, runIn, tarball, workingTree, writeFiles } from './support/package.ts';

const TTYCADE = 'node_modules/ttycade/packages/cli/bin.js';
const COUNTER = `
import { defineGame, defineSave, run } from 'ttycade';
const Visits = defineSave('visits', { count: 0 });
const only = {
  enter: ({ saves }) => saves.get(Visits).count++,
  draw: ({ saves, screen }) => screen.text(0, 0, process.platform + ' visit ' + saves.get(Visits).count),
};
await run(defineGame({ name: 'counter', scenes: { only } }));
`;

const demos = demosIn(await workingTree());

describe.skipIf(!canRun('the tests of Windows', 'wine', 'micromamba'))(
  'on Windows, under a path with an accent',
  () => {
    let scratch: string;
    let home: string;
    let nodeExe: string;

    /** Output goes through a file, since Node cannot write to wine's pipes. */
    function inWine(cwd: string, program: string, ...args: string[]): string {
      const env = {
        ...process.env,
        XDG_DATA_HOME: undefined,
        LC_ALL: 'C.UTF-8',
        WINEPREFIX: join(scratch, 'wine'),
        WINEDEBUG: '-all',
        // No downloads of .NET or a browser, no sound, and no entries in the desktop's menus.
        WINEDLLOVERRIDES: 'mscoree,mshtml,winepulse.drv,winealsa.drv,winemenubuilder.exe=',
      };
      const path = join(scratch, `${crypto.randomUUID()}.log`);
      const log = openSync(path, 'w');
      const { status } = spawnSync(program, args, { cwd, env, stdio: ['ignore', log, log], timeout: 240_000 });
      closeSync(log);
      const output = readFileSync(path, 'utf8');
      expect(status, output).toBe(0);
      return output;
    }
    const node = (...args) => inWine(home, 'wine', nodeExe, ...args);

    beforeAll(async () => {
      scratch = mkdtempSync(join(tmpdir(), 'ttycade-wine-'));
      home = join(scratch, 'José Núñez');
      nodeExe = join(await otherNode('22', 'win-64'), 'node.exe');
      writeFiles(home, { 'package.json': '{ "type": "module" }', 'counter.js': COUNTER });
      await runIn(home, 'npm', 'install', '--os=win32', '--cpu=x64', '--ignore-scripts', await tarball());
      inWine(home, 'wine', 'reg', 'add', 'HKCU\\Software\\Wine', '/v', 'Version', '/d', 'win10', '/f');
    }, 600_000);

    afterAll(() => {
      inWine(scratch, 'wineserver', '--wait');
      rmSync(scratch, { recursive: true, force: true });
    }, 300_000);

    test.each(demos)('%s shows what it shows here', async (demo) => {
      const play = [TTYCADE, 'play', demo, '--headless', '--seed', '1', '--ticks', '30'];
      expect(node(...play)).toBe(await runIn(home, process.execPath, ...play));
    });

    test('a save outlives the process', () => {
      expect(node('counter.js', '--headless', '--ticks', '1')).toContain('win32 visit 1');
      expect(node('counter.js', '--headless', '--ticks', '1')).toContain('win32 visit 2');
    });

    test('a recording made there replays here', async () => {
      const play = [TTYCADE, 'play', 'snake', '--headless'];
      const screen = node(...play, '--ticks', '90', '--record', '.\\Sí.rec');
      expect(screen).toContain(await runIn(home, process.execPath, ...play, '--replay', 'Sí.rec'));
    });

    test('create makes the same files as here, and quotes a `$` for PowerShell', async () => {
      expect(node(TTYCADE, 'create', "there\\Bob's $5")).toContain("cd 'there\\Bob''s $5'");
      await runIn(home, process.execPath, TTYCADE, 'create', "here/Bob's $5");
      expect(filesIn(join(home, 'there'))).toEqual(filesIn(join(home, 'here')));
      expect(manifestIn(join(home, "there/Bob's $5"))).toEqual(manifestIn(join(home, "here/Bob's $5")));
    });
  },
);
