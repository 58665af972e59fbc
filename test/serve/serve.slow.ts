import { once } from 'node:events';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Emulator } from '../support/emulator.ts';
import { Pty } from '../support/pty.ts';
import { ttycade } from '../support/quick-build.ts';
import {
  dial,
  fingerprintOf,
  fixture,
  haproxy,
  makeKey,
  relay,
  runPlain,
  scratch,
  ssh,
  start,
  startCommand,
  until,
} from './support.ts';

// For what OpenSSH cannot be made to send.
const ssh2 = createRequire(import.meta.url)('ssh2');

function client(port: number, options = {}) {
  const connection = new ssh2.Client().connect({
    host: '127.0.0.1',
    port,
    username: 'ada',
    tryKeyboard: true,
    ...options,
  });
  onTestFinished(() => void connection.destroy());
  return once(
    connection.on('error', () => {}),
    'ready',
  ).then(() => connection);
}

async function shell(port: number, window: object, options = {}) {
  const connection = await client(port, options);
  const channel = await new Promise((resolve) => connection.shell(window, (_, opened) => resolve(opened)));
  const screen = new Emulator(80, 24);
  channel.on('data', (bytes) => screen.write(bytes));
  return { connection, channel, screen };
}

async function expectRestored(pty: Pty, status: number, text = '') {
  expect(await pty.exited()).toBe(status);
  expect(pty.leftChanged()).toEqual([]);
  expect(pty.screen.text()).toContain(text);
}

const framesOf = (pty: Pty) => Number(/frames (\d+)\./.exec(pty.screen.text())?.[1] ?? 0);

describe('the command', () => {
  test('serves the arcade, where a visitor plays a game and comes back to the menu', async () => {
    const server = await startCommand([]);
    const pty = server.visit();
    await pty.waitFor('Enter plays');
    pty.type('\r');
    await pty.waitFor(() => !pty.screen.text().includes('Enter plays'));
    await until(() => expect(server.lines('move')).toHaveLength(1));
    for (let tries = 0; tries < 20 && server.lines('move').length < 2; tries++) {
      pty.type('\x1b');
      await setTimeout(400);
    }
    await pty.waitFor('Enter plays');
    pty.type('q');
    await expectRestored(pty, 0);
  });

  test('on SIGTERM tells the players, restores their terminals and writes every save', async () => {
    const server = await startCommand([fixture('solo')]);
    const ptys = [server.visit({ key: makeKey() }), server.visit({ key: makeKey() }, { kitty: true })];
    dial(server.port);
    for (const pty of ptys) await pty.waitFor('count 0');
    ptys[0].type('a');
    await ptys[0].waitFor('count 1');
    const exit = once(server.child, 'exit');
    server.child.kill('SIGTERM');
    expect(await exit).toEqual([0, null]);
    for (const pty of ptys) await expectRestored(pty, 0, 'shutting down');
    expect(
      server
        .saved('players')
        .map(({ count, exits }) => `${count} ${exits}`)
        .sort(),
    ).toEqual(['0 1', '1 1']);
    expect([server.lines('join').length, server.lines('leave').length]).toEqual([2, 2]);
  });

  test('names the mistake and the fix when it cannot start', async () => {
    const { port } = await start('solo');
    const [empty, key] = [join(scratch(), 'keys'), makeKey()];
    const [broken, keyless] = [join(scratch(), 'broken.ts'), scratch()];
    writeFileSync(empty, '# no one\n');
    writeFileSync(broken, '\nthrow new Error("oops");');
    symlinkSync(join(keyless, 'gone'), join(keyless, 'host-key'));
    for (const [args, message] of [
      [['snkae'], 'Did you mean "snake"?'],
      [['snake', '--port', `${port}`], 'Choose another with --port'],
      [['snake', '--authorized-keys', empty], 'holds no keys'],
      [['snake', '--authorized-keys', key], 'is a private key'],
      [['snake', '--data', empty], 'Give --data a folder'],
      [['snake', '--data', keyless], 'host-key" (ENOENT). Check the path'],
      [[broken], 'broken.ts:2'],
    ]) {
      const result = await runPlain(ttycade('serve', '--port', '0', '--data', scratch(), ...args));
      expect(result).toEqual({ status: 2, text: expect.stringContaining(message) });
    }
  });
});

describe('logging in', () => {
  test('the host key is made once, for its owner alone', async () => {
    const first = await start('solo');
    const path = join(first.data, 'host-key');
    expect(statSync(path).mode & 0o777).toBe(0o600);
    expect(first.fingerprint).toBe(fingerprintOf(path));
    expect((await start('solo', { data: first.data })).fingerprint).toBe(first.fingerprint);
  });

  test('saves follow a key of any kind, under any name, and a guest stores nothing', async () => {
    const server = await start('solo');
    const keys = ['ed25519', 'rsa', 'ecdsa'].map(makeKey);
    const visits = [...keys, undefined].map(async (key) => {
      for (const [count, user] of ['ada', '../../bob'].entries()) {
        const pty = server.visit({ key, user });
        await pty.waitFor(`<${user}>`);
        await pty.waitFor(`count ${key ? count : 0}`);
        pty.type('a');
        await pty.waitFor(`count ${key ? count + 1 : 1}`);
        pty.type('q');
        await expectRestored(pty, 7);
      }
    });
    await Promise.all(visits);
    expect(server.saved('players').map(({ count }) => count)).toEqual([2, 2, 2]);
    expect(readdirSync(server.data).sort()).toEqual(['host-key', 'players']);
    for (const key of keys) expect(server.lines('join').join()).toContain(`key=${fingerprintOf(key)}`);
  });

  test('a public key with a wrong signature is refused', async () => {
    const server = await start('solo');
    const [own, other] = [makeKey(), makeKey()].map((path) => ssh2.utils.parseKey(readFileSync(path)));
    const agent = (signer) =>
      Object.assign(new ssh2.BaseAgent(), {
        getIdentities: (done) => done(null, [own]),
        sign: (_key, data, _options, done) => done(null, signer.sign(data)),
      });
    await client(server.port, { tryKeyboard: false, agent: agent(own) });
    await expect(client(server.port, { tryKeyboard: false, agent: agent(other) })).rejects.toThrow('authentication');
  });

  test('authorized keys keep out guests, other keys and keys with options', async () => {
    const [friend, limited, stranger] = [makeKey(), makeKey(), makeKey()];
    const authorizedKeys = join(scratch(), 'keys');
    const [first, second] = [friend, limited].map((key) => readFileSync(`${key}.pub`, 'utf8').trim());
    writeFileSync(authorizedKeys, `\ufeff# friends\r\n\r\n${first}\r\nno-pty ${second}\r\n`, 'utf16le');
    const server = await start('solo', { authorizedKeys });
    for (const key of [limited, stranger, undefined])
      expect(await runPlain(ssh(server.port, { key }))).toEqual({
        status: 255,
        text: expect.stringContaining('denied'),
      });
    await server.visit({ key: friend }).waitFor('<ada>');
    expect(server.lines('error')).toEqual([expect.stringContaining('keys:4')]);
  });

  test('a name is short, plain text, on the screen and in the log', async () => {
    const server = await start('solo');
    const { screen } = await shell(server.port, {}, { username: `\x1b[2Ja\nb\u202e${'c'.repeat(500)}` });
    await until(() => expect(screen.text()).toContain(`<[2Ja b${'c'.repeat(10)}>`));
    expect(server.log).toEqual([
      expect.stringMatching(/^\S+ join name="\[2Ja bc{10}" game=solo key=guest address=127.0.0.1$/),
    ]);
  });

  test.each([
    ['\u200d \u3164\u2800', 'guest'],
    ['\u0301e\u0301', 'e\u0301'],
    [`${'a'.repeat(15)} b`, 'a'.repeat(15)],
  ])('the name %j has nothing unseen at its ends', async (username, name) => {
    const { screen } = await shell((await start('solo')).port, {}, { username });
    await until(() => expect(screen.text()).toContain(`<${name}>`));
  });

  test('a second connection with the same key takes the game over', async () => {
    const [server, key] = [await start('solo'), makeKey()];
    const first = server.visit({ key });
    await first.waitFor('count 0');
    first.type('a');
    await first.waitFor('count 1');
    const second = server.visit({ key }, { columns: 100, rows: 30 });
    await expectRestored(first, 0, 'somewhere else');
    await second.waitFor(/100x30\.\s+count 1/);
    second.type('a');
    await second.waitFor('count 2');
    second.type('q');
    await second.exited();
    expect(server.saved('players')).toEqual([{ count: 2, exits: 1, padding: '' }]);
  });

  test('nothing is run, read or forwarded', async () => {
    const server = await start('solo');
    const marker = join(scratch(), 'ran');
    expect(await runPlain([...ssh(server.port), `touch "${marker}"`])).toEqual({
      status: 1,
      text: expect.stringMatching(/^[^\n]*ssh -t[^\n]*\n$/),
    });
    await expectRestored(server.visit({ room: `touch "${marker}"` }), 1, "A room's name");
    expect(existsSync(marker)).toBe(false);
    const here = `127.0.0.1:${server.port}`;
    for (const args of [
      [...ssh(server.port, { flags: ['-s'] }), 'sftp'],
      ssh(server.port, { flags: ['-W', here] }),
      ssh(server.port, { flags: ['-N', '-o', 'ExitOnForwardFailure=yes', '-R', `127.0.0.1:0:${here}`] }),
    ])
      expect(await runPlain(args)).toEqual({ status: 255, text: expect.stringContaining('failed') });
    const withAgent = await client(server.port, { agent: new ssh2.BaseAgent(), authHandler: ['keyboard-interactive'] });
    const refusal = await new Promise((resolve) => withAgent.shell({}, { agentForward: true }, resolve));
    expect(String(refusal)).toContain('agent forwarding');
  });
});

describe('a terminal', () => {
  test('has its own size, colours, mouse and key releases', async () => {
    const server = await start('solo');
    const kitty = server.visit({}, { columns: 60, rows: 20, kitty: true, env: { TERM: 'xterm-kitty' } });
    const plain = server.visit({ flags: ['-o', 'SetEnv=FORCE_COLOR=2'] });
    const mono = server.visit({ flags: ['-o', 'SetEnv=NO_COLOR=1'] });
    const replying = server.visit({}, { env: { TERM: 'xterm' } });
    replying.screen.terminal.parser.registerCsiHandler({ prefix: '>', final: 'q' }, () => {
      replying.type('\x1bP>|foot(1.16)\x1b\\');
      return true;
    });
    await Promise.all([kitty.waitFor('60x20'), plain.waitFor('80x24'), mono.waitFor('80x24')]);
    expect([kitty, plain, mono].map((pty) => pty.screen.cell(0, 0).color)).toEqual([
      '#123456',
      expect.any(Number),
      'default',
    ]);
    await replying.waitFor(() => replying.screen.cell(0, 0).color === '#123456');
    kitty.type('\x1b[104;1:1u\x1b[<0;5;5M\x1b[<0;5;5m');
    await kitty.waitFor('clicks 1, held true');
    const frames = framesOf(kitty);
    await kitty.waitFor(() => framesOf(kitty) > frames + 30);
    expect([kitty, plain].map((pty) => /clicks.*held \w+/.exec(pty.screen.text())?.[0])).toEqual([
      'clicks 1, held true',
      'clicks 0, held false',
    ]);
    kitty.type('\x1b[104;1:3u');
    kitty.resize(90, 30);
    await kitty.waitFor(/90x30.*\n.*held false/);
  });

  test.each([
    [0, '80x24'],
    [65535, '500x200'],
  ])('of %i cells a side is given %s', async (side, size) => {
    const { port } = await start('solo');
    const { channel, screen } = await shell(port, { cols: 70, rows: 20 });
    const fresh = await client(port);
    // The client would put its own size in place of 0.
    const send = fresh._protocol.pty.bind(fresh._protocol);
    fresh._protocol.pty = (id, _rows, _cols, ...rest) => send(id, side, side, ...rest);
    const wide = new Emulator(500, 200);
    fresh.shell({}, (_, opened) => opened.on('data', (bytes) => wide.write(bytes)));
    await until(() => expect(wide.text()).toContain(size));
    await until(() => expect(screen.text()).toContain('70x20'));
    channel.setWindow(side, side, 0, 0);
    channel.write('a');
    await until(() => expect(screen.text()).toContain('count 1'));
  });

  test('Ctrl+Z does nothing, and Ctrl+C ends only that visit, leaving no late reply for the shell', async () => {
    const server = await start('solo');
    const [pty, other] = [server.visit({}, { kitty: true }), server.visit()];
    await pty.waitFor('count 0');
    pty.type('\x1aan');
    await pty.waitFor(/count 1/);
    await pty.waitFor(/[▀▄]/);
    pty.type('\x1b[99;5:1u');
    await setTimeout(20);
    pty.type('\x1b[99;5:3u');
    await expectRestored(pty, 130);
    expect(await pty.unread()).toBe('');
    other.type('a');
    await other.waitFor('count 1');
  });

  test('is compressed though ssh would rather not, unless that is switched off', async () => {
    const chosen = async (port: number) =>
      /server->client.*compression: (\S+)/.exec((await runPlain(ssh(port, { flags: ['-v'] }))).text)?.[1];
    expect(await chosen((await start('solo')).port)).toBe('zlib@openssh.com');
    expect(await chosen((await start('solo', { compression: false })).port)).toBe('none');
  });
});

describe('trouble', () => {
  test('clients killed in full flow, and callers that are not ssh, harm no one and lose no save', async () => {
    const server = await startCommand([fixture('solo')]);
    for (const junk of ['GET / HTTP/1.1\r\n\r\n', 'SSH-2.0-x\r\n\0\0\0\x0cnot a packet at all', 'SSH-1.0-old\r\n'])
      dial(server.port, junk).socket.end();
    expect((await runPlain(ssh(server.port, { flags: ['-c', 'aes128-cbc'] }))).status).toBe(255);
    const kills = [0, 1, 2, 3].map(async (turn) => {
      const pty = server.visit({ key: makeKey() });
      await pty.waitFor('count 0');
      pty.type('an');
      await pty.waitFor(/count 1/);
      if (turn % 2) pty.type('q');
      await pty.signal('SIGKILL');
    });
    await Promise.all(kills);
    await until(() => expect(server.lines('leave')).toHaveLength(4));
    expect(server.saved('players').map(({ count }) => count)).toEqual([1, 1, 1, 1]);
    await server.visit().waitFor('count 0');
    expect(server.lines('error')).toEqual([]);
  });

  test.each([
    ['A throw', 't', /a secret\\nof the server \(at .*solo\.ts:\d+/],
    ['A mistake that the engine finds', 's', /nowhere.*\(at .*solo\.ts:\d+/],
    ['process.exit()', 'x', /must not call process\.exit.*solo\.ts:\d+/],
    ['An endless loop', 'l', /Look for a loop that never ends/],
  ])('%s ends that room alone, and its saves are kept', async (_, key, logged) => {
    const server = await start('solo', { limits: { stuckSeconds: 1 } });
    const [pty, other] = [server.visit({ key: makeKey() }), server.visit()];
    for (const each of [pty, other]) await each.waitFor('count 0');
    pty.type('a');
    await pty.waitFor('count 1');
    pty.type(key);
    await expectRestored(pty, 1, 'stopped with an error');
    expect(pty.screen.text()).not.toContain('secret');
    expect(server.lines('error')).toEqual([expect.stringMatching(logged)]);
    expect(server.saved('players')[0].count).toBe(1);
    other.type('a');
    await other.waitFor('count 1');
  });

  test("one player's folder that cannot be read troubles no one else", async () => {
    const data = scratch();
    mkdirSync(join(data, 'players'));
    symlinkSync('loop', join(data, 'players', 'loop'));
    const pty = (await start('solo', { data })).visit({ key: makeKey() });
    await pty.waitFor('count 0');
    pty.type('q');
    await expectRestored(pty, 7);
    expect(pty.screen.text().trim()).toBe('');
  });

  test("a shutdown does not wait for a slow scene's next tick", async () => {
    const server = await startCommand([fixture('sluggish')]);
    const pty = server.visit({ key: makeKey() });
    await pty.waitFor('one tick an hour');
    server.child.kill('SIGTERM');
    await expectRestored(pty, 0, 'shutting down');
    expect(server.saved('players')).toEqual([{ ended: 1 }]);
  });

  test('a worker that is stuck outside any room is replaced', async () => {
    const server = await start('solo', { limits: { stuckWorkerSeconds: 2 } });
    const pty = server.visit();
    await pty.waitFor('count 0');
    pty.type('k');
    await expectRestored(pty, 1, 'stopped with an error');
    await server.visit().waitFor('count 0');
  });

  test('a client that stops reading gets no more frames, and holds up no one', async () => {
    const server = await start('solo');
    const [slow, other] = [server.visit(), server.visit()];
    for (const pty of [slow, other]) await pty.waitFor('count 0');
    slow.type('n');
    await slow.waitFor(/[▀▄]/);
    slow.setStalled(true);
    const [before, otherBefore] = [framesOf(slow), framesOf(other)];
    await other.waitFor(() => framesOf(other) > otherBefore + 60);
    // It is answered at once, so the frame that shows it tells how many were drawn meanwhile.
    slow.type('a');
    await setTimeout(100);
    slow.setStalled(false);
    await slow.waitFor('count 1');
    expect(framesOf(slow) - before).toBeLessThan(25);
  });

  test('a keepalive frees the seat of a client that has vanished', async () => {
    const server = await start('solo', { limits: { players: 1, keepaliveSeconds: 0.4 } });
    const link = await relay(server.port);
    await new Pty(ssh(link.port)).waitFor('count 0');
    await expectRestored(server.visit(), 1, 'This server is full');
    link.goDead();
    await until(() => expect(server.lines('leave')).toEqual([expect.stringContaining('reason=dropped')]));
    await server.visit().waitFor('count 0');
  });

  test('callers that wait are cut off, and past the cap ssh is told why', async () => {
    const server = await start('solo', { limits: { players: 1, spareConnections: 2, loginSeconds: 2 } });
    const waiting = [0, 1, 2].map(() => dial(server.port));
    await until(() => expect(waiting.map(({ heard }) => heard.trim())).toEqual(Array(3).fill('SSH-2.0-ttycade')));
    expect((await runPlain(ssh(server.port))).text).toContain('This server is full');
    await Promise.all(waiting.map(({ closed }) => closed));
    await server.visit().waitFor('count 0');
  });

  test('an idle player is sent away, and so is a flood of input', async () => {
    const idle = (await start('solo', { limits: { idleSeconds: 0.5 } })).visit();
    const server = await start('solo');
    const { channel, screen } = await shell(server.port, {});
    await until(() => expect(screen.text()).toContain('count 0'));
    channel.write('b'.repeat(300_000));
    await until(() => expect(screen.text()).toContain('more input than'));
    await expectRestored(idle, 0, 'away for too long');
  });

  test.each([{ folderBytes: 20_000 }, { storedBytes: 20_000 }])(
    'a save past %o keeps its last good file',
    async (limits) => {
      const server = await start('solo', { limits });
      const pty = server.visit({ key: makeKey() });
      await pty.waitFor('count 0');
      pty.type('a');
      await until(() => expect(server.saved('players')).toHaveLength(1));
      pty.type('pq');
      await expectRestored(pty, 7, 'saves could not be');
      expect(server.saved('players')).toEqual([{ count: 1, exits: 0, padding: '' }]);
      expect(server.lines('error')).toEqual([expect.stringContaining('20000 bytes')]);
    },
  );
});

describe('behind a proxy', () => {
  // These addresses are reserved for documents, and are only ever text in a header.
  const text = (address: string) => `PROXY TCP${address.includes(':') ? 6 : 4} ${address} ${address} 1 22\r\n`;
  const binary = (family: string, body: string) =>
    Buffer.from(`0d0a0d0a000d0a515549540a21${family}${(body.length / 2).toString(16).padStart(4, '0')}${body}`, 'hex');

  test('the address comes from a header of either version, and a caller without one is refused', async () => {
    const server = await start('solo', { proxyProtocol: true });
    for (const [header, address] of [
      [text('192.0.2.1'), '192.0.2.1'],
      [binary('11', 'c0000202c000020900010016040000'), '192.0.2.2'],
      [binary('21', `${`20010db8${'0'.repeat(23)}7`.repeat(2)}00010016`), '2001:db8::7'],
      ['PROXY UNKNOWN\r\n', '127.0.0.1'],
    ]) {
      await new Pty(ssh((await relay(server.port, header)).port)).waitFor('count 0');
      expect(server.lines('join').at(-1)?.split('address=')[1]).toBe(address);
    }
    expect((await runPlain(ssh(server.port))).text).toContain('only through its proxy');
  });

  test('HAProxy spreads visitors over two servers, which ssh takes for one host', async () => {
    const first = await start('solo', { proxyProtocol: true });
    const data = scratch();
    copyFileSync(join(first.data, 'host-key'), join(data, 'host-key'));
    const servers = [first, await start('solo', { proxyProtocol: true, data })];
    const port = await haproxy(servers.map((server) => server.port));
    const hosts = `UserKnownHostsFile="${join(scratch(), 'hosts')}"`;
    const visit = (address: string, key: string, checking: string) =>
      new Pty(ssh(port, { key, flags: ['-b', address, '-o', hosts, '-o', `StrictHostKeyChecking=${checking}`] }));
    for (const last of [2, 3, 4, 5, 6, 7]) {
      const [address, key] = [`127.0.0.${last}`, makeKey()];
      for (const count of [0, 1]) {
        const pty = visit(address, key, last === 2 ? 'accept-new' : 'yes');
        await pty.waitFor(`count ${count},`);
        pty.type('aq');
        await expectRestored(pty, 7);
      }
      const visits = servers.map((server) => server.lines('join').filter((line) => line.endsWith(address)).length);
      expect(visits.sort()).toEqual([0, 2]);
    }
    for (const server of servers) expect(server.lines('join')).not.toEqual([]);
    // The proxy's health checks are not worth a line.
    expect(servers.flatMap((server) => server.lines('refuse'))).toEqual([]);
  });

  test('each address has its share of connections and logins', async () => {
    const server = await start('solo', { proxyProtocol: true, limits: { connectionsAnAddress: 2, loginsAMinute: 3 } });
    const call = async (address: string) => {
      const made = dial(server.port, text(address).slice(0, 9));
      await setTimeout(20);
      made.socket.write(text(address).slice(9));
      await until(() => expect(made.heard).toContain('SSH'));
      return made;
    };
    const open = [await call('2001:db8::1'), await call('2001:db8:0:0:5::2')];
    expect((await call('2001:db8::3')).heard).toContain('Too many connections');
    expect((await call('2001:db8:1::1')).heard).not.toContain('Too many');
    for (const { socket } of open) socket.destroy();
    expect((await call('2001:db8::1')).heard).not.toContain('Too many');
    expect((await call('2001:db8::1')).heard).toContain('Too many logins');
  });
});

describe('shared worlds', () => {
  test('visitors fill the numbered rooms, or pick one by name', async () => {
    const server = await start('shared', { workers: 2 });
    const seat = async (user: string, room: string | undefined, company: string) => {
      const pty = server.visit({ user, room });
      await pty.waitFor(`[${company}]`);
      return pty;
    };
    await seat('den', 'Den', 'den');
    const ada = await seat('ada', undefined, 'ada');
    const bob = await seat('bob', undefined, 'ada,bob');
    const cy = await seat('cy', undefined, 'cy');
    await seat('eve', 'den', 'den,eve');
    await expectRestored(server.visit({ room: 'den' }), 1, 'The room "den" is full');
    bob.type('a');
    await Promise.all([ada.waitFor('own 0, total 1'), bob.waitFor('own 1, total 1')]);
    ada.type('q');
    await expectRestored(ada, 0);
    await seat('fay', undefined, 'bob,fay');
    bob.type('t');
    await expectRestored(bob, 1, 'stopped with an error');
    cy.type('a');
    await cy.waitFor('total 1');
  });

  test('a dropped player has their seat for a while, and the saves outlast the room', async () => {
    const [server, key] = [await start('shared', { limits: { heldSeatSeconds: 3 } }), makeKey()];
    const ada = server.visit();
    await ada.waitFor('I am 0');
    let bob = server.visit({ user: 'bob', key });
    await bob.waitFor('I am 1');
    bob.type('a');
    await bob.waitFor('own 1');
    await bob.signal('SIGKILL');
    await until(() => expect(server.lines('leave')).toHaveLength(1));
    bob = server.visit({ user: 'bob', key });
    await bob.waitFor('I am 1, with [ada,bob], own 1');
    await bob.signal('SIGKILL');
    await ada.waitFor('[ada]');
    ada.type('q');
    await ada.exited();
    expect([server.saved('rooms'), server.saved('players')]).toEqual([[{ count: 1 }], [{ count: 1 }]]);
    const back = server.visit({ user: 'bob', key });
    await back.waitFor('I am 0, with [bob], own 1, total 1');
    back.type('a');
    await back.waitFor('own 2');
    await server.visit({ user: 'bob', key, room: 'other' }).waitFor('own 2, total 0');
    await expectRestored(back, 0, 'somewhere else');
  });

  test('a recorded room replays to the same end, with the saves that its players brought', async () => {
    const [record, key] = [scratch(), makeKey()];
    const server = await startCommand([fixture('shared'), '--record', record]);
    const ada = server.visit();
    await ada.waitFor('I am 0');
    for (const own of [0, 1]) {
      const bob = server.visit({ user: 'bob', key });
      await bob.waitFor(`own ${own}`);
      bob.type('a');
      await bob.waitFor(`own ${own + 1}`);
      bob.type('q');
      await bob.exited();
    }
    ada.type('q');
    await ada.exited();
    const files = readdirSync(record);
    expect(files).toEqual([expect.stringMatching(/^shared-1-.*\.rec$/)]);
    const replay = await runPlain(ttycade('play', fixture('shared'), '--headless', '--replay', join(record, files[0])));
    expect(replay).toEqual({ status: 0, text: expect.stringContaining('own 0, total 2') });
  });
});
