import { PassThrough } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { openTerminal } from '@ttycade/terminal';
import { expect, test } from 'vitest';

test('closing any pair of streams swallows late replies, and leaves what comes after', async () => {
  const [input, output] = [new PassThrough(), new PassThrough()];
  input.write('\x1b[?62c');
  const terminal = await openTerminal({ input, output });
  const closed = terminal.close();
  expect(String(output.read()).endsWith('\x1b[c')).toBe(true);
  input.write('\x1b[0n\x1b[?6');
  await setImmediate();
  input.write('2c');
  await closed;
  input.write('ls');
  expect(String(input.read())).toBe('ls');
});
