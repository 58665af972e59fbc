import { PassThrough } from 'node:stream';
import { renderToString } from '@ttycade/encoder';
import { Bitmap } from '@ttycade/graphics';
import { openTerminal, screenFor, TerminalDisplay } from '@ttycade/terminal';
import xterm from '@xterm/headless';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { openFake, XTERM } from './fake-terminal.ts';

afterEach(() => void vi.unstubAllGlobals());

/** xterm.js on streams that have no size. `read` says how it takes the bytes. */
async function connect({ read = (bytes) => bytes.toString(), ascii = false } = {}) {
  const emulator = new xterm.Terminal({ cols: 30, rows: 5, allowProposedApi: true });
  const [input, output] = [new PassThrough(), new PassThrough()];
  const sent = [];
  output.on('data', (bytes) => sent.push(bytes) && emulator.write(read(bytes)));
  emulator.onData((text) => input.write(text));
  const terminal = await openTerminal({ input, output, ascii });
  onTestFinished(() => terminal.close());
  await vi.waitUntil(() => terminal.capabilities.answered, { interval: 5, timeout: 5000 });
  async function lines() {
    await new Promise(setImmediate);
    await new Promise((resolve) => emulator.write('', resolve));
    return Array.from({ length: emulator.rows }, (_, row) =>
      emulator.buffer.active.getLine(row).translateToString().trimEnd(),
    );
  }
  function show(options) {
    const screen = screenFor(terminal, options);
    screen.text(0, 0, '┌─é♥漢😀Ж|');
    screen.pixels.fillRect(0, screen.pixels.height / 5, 1, screen.pixels.height / 5, 'white');
    terminal.write(screen.flush());
    return lines();
  }
  return { terminal, emulator, input, lines, show, sent: () => Buffer.concat(sent).toString() };
}

test('a terminal of unknown size is measured with no mark left, and again on Ctrl+L', async () => {
  const { terminal, emulator, input, lines } = await connect();
  expect(terminal).toMatchObject({
    columns: 30,
    rows: 5,
    capabilities: { size: 'measured', utf8: true, wideAmbiguous: false },
  });
  expect((await lines()).join('')).toBe('');
  emulator.resize(50, 9);
  input.write('\x0c');
  await vi.waitFor(() => expect([terminal.columns, terminal.rows]).toEqual([50, 9]), 5000);
});

test('a terminal that does not read UTF-8 gets ASCII, with everything in its place', async () => {
  const { show, lines } = await connect({ read: (bytes) => bytes.toString('latin1') });
  expect((await lines()).join('')).toBe('');
  expect((await show({ mode: 'braille' })).slice(0, 2)).toEqual(['+-e*? ? J|', '#']);
});

test('where ambiguous characters are wide, only they are replaced', async () => {
  const { show, terminal } = await connect({ read: (bytes) => bytes.toString().replaceAll('─', '漢') });
  const [text, picture] = await show({});
  expect([text, picture]).toEqual([expect.stringMatching(/^\+-e\*漢😀 ?J\|$/), '#']);
  expect(screenFor(terminal, { mode: 'braille' }).mode).toBe('braille');
});

test('Cyrillic and Greek can still be read where they cannot be shown', async () => {
  const { terminal, lines } = await connect({ read: (bytes) => bytes.toString().replaceAll('─', '漢') });
  const screen = screenFor(terminal);
  screen.text(0, 0, 'Новый рекорд, Ёж! Νέο σκορ');
  terminal.write(screen.flush());
  expect((await lines())[0]).toBe('Novyy rekord, Ej! Nέo skor');
});

test.each([
  ['reads no UTF-8', '\x1b[1;3R\x1b[1;4R'],
  ['draws blocks wide', '\x1b[1;2R\x1b[1;3R'],
])('a mode that the player named holds in a terminal that %s', async (_, samples) => {
  const { terminal } = await openFake({ replies: `\x1b[24;80R${samples}${XTERM}` });
  expect(screenFor(terminal, { mode: 'quadrant' }).mode).toBe('ascii');
  const screen = screenFor(terminal, { mode: 'quadrant', keepsMode: true });
  screen.text(0, 0, 'Ж');
  expect([screen.mode, Buffer.from(screen.flush()).toString()]).toEqual(['quadrant', expect.stringContaining('Ж')]);
});

test.each(['\x1b[1;2R', '\x1b[1;129R'])('%j is F3, though the cursor queries are unanswered', async (bytes) => {
  const { terminal, send, take } = await openFake({ replies: '\x1b[?0u' });
  send(bytes);
  expect(take()).toEqual(['press f3']);
  send(`\x1b[36;120R\x1b[1;2R\x1b[1;2R${XTERM}`);
  expect(terminal).toMatchObject({ columns: 120, capabilities: { utf8: true, wideAmbiguous: false } });
});

test('a player who asks for ASCII gets nothing else, from the first byte to the last', async () => {
  const { show, sent, terminal, lines } = await connect({ ascii: true });
  expect((await show({ mode: 'ascii' }))[0]).toBe('+-e*? ? J|');
  terminal.close();
  await lines();
  expect(sent()).toMatch(/^\p{ASCII}+$/u);
  // Either would put the screen in iTerm2's history.
  expect(sent()).not.toMatch(/\[2J|\[H.\[J/);
});

test('late cursor reports are not keys, and Shift+F3 is one after them', async () => {
  const { terminal, send, take } = await openFake({ replies: '\x1b[?0u' });
  expect(terminal).toMatchObject({ columns: 80, capabilities: { size: 'assumed', utf8: undefined } });
  send(`\x1b[36;120R\x1b[1;2R\x1b[1;3R${XTERM}\x1b[1;2R`);
  expect(terminal).toMatchObject({ columns: 120, rows: 36, capabilities: { wideAmbiguous: true } });
  expect(take()).toEqual(['press f3']);
});

test('a window of one row is still measured', async () => {
  const { terminal, take } = await openFake({ replies: `\x1b[1;120R\x1b[1;2R\x1b[1;3R${XTERM}` });
  expect([terminal.capabilities.wideAmbiguous, take()]).toEqual([true, []]);
});

test('cells that misread blocks have protected are freed before the repaint', async () => {
  const { terminal, send, written } = await openFake({ replies: '\x1b[?0u' });
  terminal.write('▄');
  terminal.on('capabilities', () => terminal.capabilities.utf8 === false && terminal.write('repaint'));
  send('\x1b[24;80R\x1b[1;3R\x1b[1;2R');
  await vi.waitFor(() => expect(written()).toMatch(/▄.*W.\[0"q.*repaint/));
});

test("the system's size wins, and a window too narrow to measure in proves nothing", async () => {
  const output = Object.assign(new PassThrough(), { columns: 90, rows: 30 });
  const { terminal } = await openFake({ output, replies: `\x1b[5;1R\x1b[1;1R\x1b[1;1R${XTERM}` });
  expect(terminal).toMatchObject({ columns: 90, capabilities: { size: 'reported', utf8: undefined } });
});

test.each([
  ['\x0c', 'press l'],
  ['\x1b[108;5u', 'press l'],
  ['\x1b[I', 'focus'],
])('%j asks for a repaint, and still arrives', async (bytes, event) => {
  const { terminal, send, take } = await openFake();
  const onChange = vi.fn();
  new TerminalDisplay(terminal, {}).listen(() => {}, onChange);
  send(bytes);
  expect(take()).toEqual([event]);
  expect(onChange).toHaveBeenCalledWith(false);
  terminal.close();
});

test('empty braille can be U+2800, in a game and in print', async () => {
  const { show } = await connect();
  expect((await show({ mode: 'braille', brailleBlank: true }))[4]).toBe('\u2800'.repeat(30));
  expect(renderToString(new Bitmap(4, 4), { mode: 'braille', color: 'none', brailleBlank: true })).toBe('\u2800\u2800');
});

test.each([
  ['22.16.0', true, false],
  ['22.17.0', true, true],
  ['23.11.0', true, false],
  ['24.1.0', true, false],
  ['24.2.0', true, true],
  ['22.16.0', false, true],
])('on Windows with Node %s (console: %s), asking for releases and the mouse is %s', async (node, isTTY, asks) => {
  const [input, output] = [Object.assign(new PassThrough(), { isTTY }), new PassThrough()];
  input.write(`\x1b[?31u\x1b[?9001;2$y${XTERM}`);
  vi.stubGlobal('process', Object.create(process, { platform: { value: 'win32' }, versions: { value: { node } } }));
  const opening = openTerminal({ input, output, mouse: true });
  vi.unstubAllGlobals();
  const terminal = await opening;
  await vi.waitUntil(() => terminal.capabilities.answered);
  const sent = output.read().toString();
  expect(['[>31u', '[?9001h', '[?1000h'].map((mode) => sent.includes(mode))).toEqual([asks, asks, asks]);
  expect(terminal.capabilities.releases).toBe(asks);
  terminal.close();
});
