import { EventEmitter } from 'node:events';
import { Writable } from 'node:stream';
import { openTerminal } from '@ttycade/terminal';
import { afterEach, beforeEach, vi } from 'vitest';

export const KITTY = '\x1b[?31u\x1b[?62c';
export const XTERM = '\x1b[?62c';

export function useFakeTime() {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());
}

/** Moves the clock on. The extra millisecond lets what is due just then run. */
export const pass = (seconds) => void vi.advanceTimersByTime(seconds * 1000 + 1);

/** A terminal whose input arrives the moment it is sent, and which answers the queries with `replies`. */
export async function openFake({ replies = XTERM, env = { TERM: 'xterm-256color' }, mouse = false, output } = {}) {
  const input = Object.assign(new EventEmitter(), { resume() {}, pause() {} });
  const written = [];
  output ??= new Writable({
    write(chunk, _, done) {
      written.push(chunk);
      done();
    },
  });
  const send = (bytes) => input.emit('data', Buffer.from(bytes));
  const opening = openTerminal({ input, output, env, mouse });
  if (replies) send(replies);
  else pass(0.098);
  const terminal = await opening;
  const events = [];
  terminal.on('input', (event) => events.push(event));
  for (const type of ['interrupt', 'suspend', 'hangup', 'resume']) terminal.on(type, () => events.push({ type }));
  await Promise.resolve();
  return {
    terminal,
    input,
    output,
    events,
    send,
    written: () => Buffer.concat(written).toString(),
    /** The events since the last call, as `press d`. */
    take: () => events.splice(0).map(({ type, key }) => (key ? `${type} ${key}` : type)),
  };
}
