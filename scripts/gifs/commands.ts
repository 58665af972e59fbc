// Films the built `dev` and `serve` as they run, so no two takes are alike. It needs OpenSSH's client.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { copy } from '../../test/support/copy.ts';
import { CaptionedPane, film } from './film.ts';

const [F6, F8] = ['\x1b[17~', '\x1b[19~'];
const INVITATION = /ssh -p (\d+)/;
const scratch = mkdtempSync(join(tmpdir(), 'ttycade-gifs-'));
const env = { XDG_DATA_HOME: scratch };
const ttycade = (...args: string[]): CaptionedPane =>
  new CaptionedPane(process.execPath, ['packages/cli/bin.js', ...args], env);

async function tap(pane: CaptionedPane, keys: string[], gapMs: number): Promise<void> {
  for (const key of keys) {
    pane.type(key);
    await setTimeout(gapMs);
  }
}

async function filmReload(): Promise<void> {
  const project = join(scratch, 'flappy');
  for (const part of ['src', 'assets']) copy(`apps/flappy/${part}`, join(project, part));
  const rules = join(project, 'src/rules.ts');
  const pane = ttycade('dev', join(project, 'src/game.ts'), '--seed', '4');
  await pane.waitFor(/Press Enter/);
  await tap(pane, ['\r'], 1500);
  await film('docs/gifs/reload.gif', [pane], async () => {
    pane.caption = '$ ttycade dev src/game.ts';
    await tap(pane, Array(7).fill(' '), 600);
    await setTimeout(500);
    pane.caption = 'Crashed. F6 goes back in time.';
    await setTimeout(400);
    await tap(pane, [F6], 1500);
    pane.caption = 'Save src/rules.ts:  const GAP = 20  ->  const GAP = 32';
    await setTimeout(1200);
    writeFileSync(rules, readFileSync(rules, 'utf8').replace('GAP = 20', 'GAP = 32'));
    await setTimeout(2000);
    pane.caption = 'The same tick, with the new code. F8 plays on.';
    await setTimeout(1500);
    await tap(pane, [F8], 100);
    await tap(pane, Array(5).fill(' '), 600);
  });
  pane.pty.kill();
}

/** Tells whether the players saw each other for a good part of the take. */
async function filmArena(): Promise<boolean> {
  const server = ttycade('serve', 'arena', '--port', '0', '--data', join(scratch, 'served'));
  await server.waitFor(INVITATION);
  const [, port] = INVITATION.exec(server.text) ?? [];
  const settings = [
    'UserKnownHostsFile=/dev/null',
    'StrictHostKeyChecking=no',
    'PubkeyAuthentication=no',
    'SetEnv=FORCE_COLOR=3',
  ];
  const panes = ['left', 'right'].map((name) => {
    const args = ['-F', '/dev/null', ...settings.flatMap((each) => ['-o', each]), '-p', port, `${name}@127.0.0.1`];
    return Object.assign(new CaptionedPane('ssh', args), { caption: `$ ssh -p 2222 ${name}@127.0.0.1` });
  });
  await Promise.all(panes.map((pane) => pane.waitFor(/Enter/)));
  const sightings: boolean[] = [];
  const watch = setInterval(() => sightings.push(panes[0].text.split('\n').slice(5).join().includes('right')), 100);
  await film('docs/gifs/ssh.gif', panes, async () => {
    await setTimeout(1000);
    const laps = ['\r', ...'dsawdsawds'];
    await Promise.all(panes.map((pane, index) => tap(pane, laps, 650 + 50 * index)));
  });
  clearInterval(watch);
  for (const { pty } of [...panes, server]) pty.kill();
  await new Promise((resolve) => server.pty.onExit(resolve));
  return sightings.filter(Boolean).length > sightings.length / 3;
}

await filmReload();
for (let take = 0; take < 10; take++) if (await filmArena()) break;
rmSync(scratch, { recursive: true });
