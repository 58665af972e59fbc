import { once } from 'node:events';
import { PassThrough, Writable } from 'node:stream';
import { openTerminal } from '@ttycade/terminal';
import { describe, expect, test } from 'vitest';
import { Emulator } from '../../../test/support/emulator.ts';
import { openFake, pass, useFakeTime, XTERM } from './fake-terminal.ts';

test('the modes are on while it is open, and the mouse only when asked for', async () => {
  const screen = new Emulator(10, 2);
  const output = new PassThrough();
  const { terminal } = await openFake({ output });
  const modes = () => screen.write(output.read()).then(() => screen.modes);
  expect(await modes()).toMatchObject({ wraparoundMode: false, bracketedPasteMode: true, mouseTrackingMode: 'none' });
  terminal.setMouse(true);
  expect(await modes()).toMatchObject({ mouseTrackingMode: 'any', sendFocusMode: true });
  terminal.close();
  expect(await modes()).toEqual(new Emulator(10, 2).modes);
  expect(screen.onAlternateScreen).toBe(false);
});

test('two terminals share nothing', async () => {
  const [one, other] = [await openFake(), await openFake()];
  one.send('\x1b[');
  other.send('A');
  other.terminal.close();
  one.send('B');
  expect([one.take(), other.take()]).toEqual([['press down'], ['press a']]);
});

test('keys typed while it opens are kept, and the end of input is a hang-up', async () => {
  const input = new PassThrough();
  input.write(`q${XTERM}`);
  const terminal = await openTerminal({ input, output: new PassThrough() });
  expect(await once(terminal, 'input')).toMatchObject([{ key: 'q' }]);
  input.end();
  await once(terminal, 'hangup');
  expect(input.listenerCount('data')).toBe(0);
});

describe('a slow link', () => {
  useFakeTime();

  function stalledOutput() {
    const link = { received: '', waiting: [] };
    link.output = new Writable({
      write(chunk, _, done) {
        link.waiting.push(() => {
          link.received += chunk;
          done();
        });
      },
    });
    link.flow = () => {
      while (link.waiting.length > 0) link.waiting.shift()();
    };
    return link;
  }

  test('is busy until drained, and keeps its own copy of the bytes', async () => {
    const link = stalledOutput();
    const { terminal } = await openFake({ output: link.output });
    const frame = Buffer.from('frame');
    let drains = 0;
    terminal.on('drain', () => drains++);
    terminal.write(frame);
    frame.fill('x');
    expect(terminal.busy).toBe(true);
    link.flow();
    expect([terminal.busy, drains, link.received.slice(-5)]).toEqual([false, 1, 'frame']);
  });

  test('holds a bounded amount for a caller who ignores busy, then asks for a repaint', async () => {
    const link = stalledOutput();
    const { terminal, take } = await openFake({ output: link.output });
    const frame = Buffer.alloc(2 ** 20, 'x');
    for (let count = 0; count < 50; count++) terminal.write(frame);
    expect(link.output.writableLength).toBeLessThan(10 * 2 ** 20);
    link.flow();
    expect(take()).toEqual(['resume']);
  });

  /** Offers 60 frames of 5 KB a second for 10 s to a link that, like ssh, accepts everything at once. */
  async function playOver(bytesPerSecond, latency) {
    const dueTimes = [];
    let [time, free, frames, worstLag] = [0, 0, 0, 0];
    const output = new Writable({
      write(chunk, _, done) {
        free = Math.max(free, time) + chunk.length / bytesPerSecond;
        worstLag = Math.max(worstLag, free - time);
        if (chunk.toString() === '\x1b[5n') dueTimes.push(free + latency);
        done();
      },
    });
    const { terminal, send } = await openFake({ output, replies: `\x1b[0n${XTERM}` });
    for (; time < 10; time += 1 / 60) {
      for (; dueTimes[0] <= time; dueTimes.shift()) send('\x1b[0n');
      if (!terminal.busy) {
        terminal.write(Buffer.alloc(5000));
        frames++;
      }
      pass(1 / 60 - 0.001);
    }
    return { frames, worstLag };
  }

  test('behind a deep buffer at 20 KB a second, stays full but under a second behind', async () => {
    const { frames, worstLag } = await playOver(20_000, 0.02);
    expect(frames).toBeGreaterThan(38);
    expect(worstLag).toBeLessThan(1);
  });

  test('a fast link with a long round trip loses few frames', async () => {
    expect((await playOver(1e7, 0.15)).frames).toBeGreaterThan(550);
  });

  test('a lost reply does not freeze the picture for good', async () => {
    const { terminal } = await openFake({ replies: `\x1b[0n${XTERM}` });
    terminal.write(Buffer.alloc(50_000));
    expect(terminal.busy).toBe(true);
    pass(5.01);
    expect(terminal.busy).toBe(false);
  });
});
