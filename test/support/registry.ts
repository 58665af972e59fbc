import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { vi } from 'vitest';
import { madeOnce } from './made-once.ts';
import { runIn, writeFiles } from './package.ts';

/** The last that runs on Node 20. */
const VERDACCIO = 'verdaccio@6.8.0';

export interface Registry {
  readonly url: string;
  /** The lines of an `.npmrc` that is logged in. Nothing can be read without them. */
  readonly settings: string;
  stop(): Promise<unknown>;
}

/** A loopback port on which nothing listens. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts Verdaccio on loopback, with its data in a folder and no other registry behind it. */
export async function startRegistry(folder: string): Promise<Registry> {
  const config = {
    storage: './storage',
    auth: { htpasswd: { file: './htpasswd' } },
    packages: { '**': { access: '$authenticated', publish: '$authenticated' } },
    web: { enable: false },
    max_body_size: '50mb',
  };
  writeFiles(folder, { 'config.yaml': JSON.stringify(config) });
  const installed = await madeOnce(`ttycade-${VERDACCIO}`, (path) => {
    writeFiles(path, { 'package.json': '{}' });
    return runIn(path, 'npm', 'install', '--ignore-scripts', VERDACCIO);
  });
  const address = `127.0.0.1:${await freePort()}`;
  const url = `http://${address}/`;
  const program = join(installed, 'node_modules/verdaccio/bin/verdaccio');
  const server = spawn(process.execPath, [program, '-c', 'config.yaml', '-l', address], {
    cwd: folder,
    stdio: 'ignore',
  });
  const exited = once(server, 'exit');
  const stop = (): Promise<unknown> => {
    server.kill();
    return exited;
  };
  try {
    await vi.waitFor(() => fetch(`${url}-/ping`), { timeout: 60_000, interval: 200 });
    const user = await fetch(`${url}-/user/org.couchdb.user:ada`, {
      method: 'PUT',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ name: 'ada', password: 'made for this test' }),
    });
    const { token } = (await user.json()) as { token: string };
    return { url, settings: `registry=${url}\n//${address}/:_authToken=${token}\n`, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** From now on, npm in a child process knows only these settings, and none of this machine's. */
export function useNpmSettings(folder: string, settings: string): void {
  writeFiles(folder, { user: `${settings}update-notifier=false\n`, global: '' });
  for (const name of Object.keys(process.env)) if (/^npm_|_proxy$/i.test(name)) vi.stubEnv(name, undefined);
  vi.stubEnv('npm_config_userconfig', join(folder, 'user'));
  vi.stubEnv('npm_config_globalconfig', join(folder, 'global'));
  vi.stubEnv('npm_config_cache', join(folder, 'cache'));
}
