// These run in real time, so their pictures differ a little each time.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Bitmap } from 'ttycade';
import type { Pane } from '../../pane.ts';
import { sampleFile } from '../samples.ts';
import { sheet } from '../sheet.ts';
import type { Pictures } from '../shots.ts';
import { COMMAND, terminalShot } from '../terminal.ts';

const KEYS = {
  f2: '\x1bOQ',
  f4: '\x1bOS',
  f8: '\x1b[19~',
  up: '\x1b[A',
  down: '\x1b[B',
  right: '\x1b[C',
  shiftLeft: '\x1b[1;2D',
};

function printed(
  text: string,
  columns: number,
  rows: number,
  act: RegExp | ((program: Pane) => Promise<void>),
): Pictures[string] {
  return () =>
    terminalShot([sampleFile('printing', text)], { columns, rows }, async (program) => {
      await (act instanceof RegExp ? program.waitFor(act) : act(program));
    });
}

function developed(
  file: string,
  columns: number,
  rows: number,
  act: (program: Pane) => Promise<void>,
): Promise<Bitmap> {
  return terminalShot([COMMAND, 'dev', basename(file), '--seed', '1'], { columns, rows, cwd: dirname(file) }, act);
}

async function pressEach(program: Pane, ...keys: (keyof typeof KEYS)[]): Promise<void> {
  for (const key of keys) {
    program.type(KEYS[key]);
    await setTimeout(200);
  }
}

/** Waits for a program to show something, and then lets it run on. */
function after(shown: RegExp, seconds: number): (program: Pane) => Promise<void> {
  return async (program) => {
    await program.waitFor(shown);
    await setTimeout(seconds * 1000);
  };
}

export const programs: Pictures = {
  'readme-ship': () =>
    terminalShot([sampleFile('../README', '// ship.ts')], { columns: 50, rows: 10 }, after(/Arrows/, 0.2)),
  'readme-stars': () =>
    terminalShot(
      [sampleFile('../README', 'catchStars'), '--seed', '3'],
      { columns: 66, rows: 22 },
      after(/Stars/, 3.9),
    ),
  arcade: () =>
    terminalShot([COMMAND, 'play'], { columns: 80, rows: 28 }, async (program) => {
      await program.waitFor(/Enter plays/);
      await pressEach(program, 'right', 'right', 'right', 'right');
      await setTimeout(2000);
    }),
  'maps-view': () =>
    terminalShot([COMMAND, 'view', 'apps/platformer/assets/meadow.tmx'], { columns: 96, rows: 33 }, async (program) => {
      await program.waitFor(/meadow/);
      await pressEach(program, 'shiftLeft', 'shiftLeft');
    }),
  'dev-inspector': () =>
    developed(sampleFile('tutorial', 'Splat'), 104, 22, async (program) => {
      await after(/Crossings/, 4)(program);
      await pressEach(program, 'f2', 'f8', 'down', 'down', 'right');
    }),
  'dev-outlines': () =>
    developed(sampleFile('recipes', '// platformer.ts'), 80, 16, async (program) => {
      await program.waitFor(/Coins left/);
      await pressEach(program, 'f4');
    }),
  'dev-error': () => {
    const file = sampleFile('tutorial', 'Splat');
    return developed(file, 80, 22, async (program) => {
      await after(/Crossings/, 3)(program);
      writeFileSync(file, readFileSync(file, 'utf8').replace("'#303040'", "'darkgrene'"));
      await after(/darkgrene/, 0.3)(program);
    });
  },
  magnify: async () => {
    const file = sampleFile('magnify', 'magnify: true');
    const size = { columns: 46, rows: 15 };
    const shots: Bitmap[] = [];
    for (const magnify of [false, true]) {
      const main = `${file}.${magnify}.ts`;
      const code = `import { run } from 'ttycade'; import game from './${basename(file)}';`;
      writeFileSync(main, `${code} await run({ ...game, magnify: ${magnify} });`);
      shots.push(await terminalShot([main], size, after(/Good night/, 0.2)));
    }
    return sheet([
      ['without magnify', shots[0]],
      ['magnify: true', shots[1]],
    ]);
  },
  'printing-print': printed('12 passed', 60, 11, after(/o\.o/, 0.3)),
  'printing-display': printed("on: '██'", 30, 10, after(/:/, 0.2)),
  'printing-read-key': printed('Escape ends', 40, 5, async (program) => {
    await after(/Escape ends/, 0.3)(program);
    program.type('a');
    await pressEach(program, 'up', 'f2');
  }),
  'printing-cursor': printed('Starting in', 30, 2, /Starting in 2/),
  'printing-inline': printed('inline: true, height', 60, 6, /7\d%/),
  'printing-trails': printed('const comet', 60, 16, after(/[▀▄]/, 2.2)),
  'printing-screen': printed('screen.finish()', 60, 3, after(/[⠁-⣿]/, 0.3)),
};
