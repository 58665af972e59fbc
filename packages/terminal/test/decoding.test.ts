import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { KITTY, openFake, pass, useFakeTime } from './fake-terminal.ts';

useFakeTime();

const press = (key, more) => ({ type: 'press', key, ...more });
const mouse = (action, button, column, row) => ({ type: 'mouse', action, button, column, row });
const wrapped = (text) => text.replace(/./gs, (unit) => `\x1b[0;0;${unit.charCodeAt(0)};1;0;1_`);

/** Bytes, and the one event they begin with. */
const EVENTS = [
  ['w', press('w', { text: 'w' })],
  ['W', press('w', { text: 'W', shift: true })],
  ['é', press('é', { text: 'é' })],
  ['😀', press('😀', { text: '😀' })],
  [' ', press('space', { text: ' ' })],
  ['\r', press('enter')],
  ['\t', press('tab')],
  ['\x7f', press('backspace')],
  ['\x01', press('a', { ctrl: true })],
  ['\0', press('space', { ctrl: true })],
  ['\x1bx', press('x', { alt: true })],
  ['\x1b[B', press('down')],
  ['\x1bOA', press('up')],
  ['\x1b[1;6C', press('right', { shift: true, ctrl: true })],
  ['\x1b[Z', press('tab', { shift: true })],
  ['\x1bOP', press('f1')],
  ['\x1bO5Q', press('f2', { ctrl: true })],
  ['\x1b[1;2R', press('f3', { shift: true })],
  ['\x1b[15~', press('f5')],
  ['\x1b[24;3~', press('f12', { alt: true })],
  ['\x1b[1~', press('home')],
  ['\x1b[8~', press('end')],
  ['\x1bOM', press('enter')],
  ['\x1bOk', press('+', { text: '+' })],
  ['\x1b[[E', press('f5')],
  ['\x1b[11^', press('f1', { ctrl: true })],
  ['\x1b[23$', press('f11', { shift: true })],
  ['\x1b[a', press('up', { shift: true })],
  ['\x1bOd', press('left', { ctrl: true })],
  ['\x1b[27;5;13~', press('enter', { ctrl: true })],
  ['\x1b[100;;100u', press('d', { text: 'd' })],
  ['\x1b[119;65u', press('w', { text: 'W' })],
  ['\x1b[1;129B', press('down')],
  ['\x1b[1094::119u', press('w', { text: 'ц' })],
  ['\x1b[233::50;u', press('é', { text: 'é' })],
  ['\x1b[233::50;65u', press('é', { text: 'É' })],
  ['\x1b[246:214:59;2u', press('ö', { text: 'Ö', shift: true })],
  ['\x1b[246:214:59;66u', press('ö', { text: 'ö', shift: true })],
  ['\x1b[223::45;65u', press('ß', { text: 'ß' })],
  ['\x1b[233::50;5u', press('é', { ctrl: true })],
  ['\x1b[8364::101;u', press('e', { text: '€' })],
  ['\x1b[27;2;65~', press('a', { text: 'A', shift: true })],
  ['\x1b[27;2;33~', press('!', { text: '!', shift: true })],
  ['\x1b[27;2;32~', press('space', { text: ' ', shift: true })],
  ['\x1b[27;2;13~', press('enter', { shift: true })],
  ['\x1b[27;6;65~', press('a', { shift: true, ctrl: true })],
  ['\x1b[66;2u', press('b', { text: 'B', shift: true })],
  ['\x1b[98;2u', press('b', { text: 'B', shift: true })],
  ['\x1b[219;26;27;1;8;1_', press('[', { ctrl: true })],
  ['\x1b[186;26;27;1;8;1_', press('[', { ctrl: true })],
  ['\x1b[191;53;0;1;8;1_', press('/', { ctrl: true })],
  ['\x1b[18;56;233;0;32;1_', press('é', { text: 'é' })],
  ['\x1b[18;56;55357;0;0;1_\x1b[18;56;56832;0;0;1_', press('😀', { text: '😀' })],
  ...[0, 231].map((key) => [
    [55357, 56832].map((unit) => `\x1b[${key};0;${unit};1;0;1_\x1b[${key};0;${unit};0;0;1_`).join(''),
    press('😀', { text: '😀' }),
  ]),
  ['\x1b[<96;5;6M', mouse('move', undefined, 4, 5)],
  ['\x1b[200~a\x1b[0nb\x1b[0m\x1b[201~', { type: 'paste', text: 'ab\x1b[0m' }],
  ['\x1b[1094::119;;1094u', press('w', { text: 'ц' })],
  ['\x1b[122::119;;122u', press('z', { text: 'z' })],
  ['\x1b[47:63;2;63u', press('?', { text: '?', shift: true })],
  ['\x1b[0;;229u', press('å', { text: 'å' })],
  ['\x1b[27u', press('escape')],
  ['\x1b[97;9u', press('a', { meta: true })],
  ['\x1b[57414u', press('enter')],
  ['\x1b[57426u', press('delete')],
  ['\x1b[57387u', press('f24')],
  ['\x1b[57448;5u', press('ctrl', { ctrl: true })],
  ['\x1b[65;30;65;1;16;1_', press('a', { text: 'A', shift: true })],
  ['\x1b[87;17;1094;1;0;1_', press('w', { text: 'ц' })],
  ['\x1b[81;16;64;1;9;1_', press('@', { text: '@' })],
  ['\x1b[116;63;;1_', press('f5')],
  [wrapped('😀'), press('😀', { text: '😀' })],
  [wrapped('\x1b[<64;3;4M'), mouse('wheel', 'wheel-up', 2, 3)],
  ['\x1b[<0;1;1M', mouse('press', 'mouse-left', 0, 0)],
  ['\x1b[<18;300;200m', mouse('release', 'mouse-right', 299, 199)],
  ['\x1b[<33;-2;6M', mouse('drag', 'mouse-middle', 0, 5)],
  ['\x1b[<35;5;6M', mouse('move', undefined, 4, 5)],
  ['\x1b[<67;5;6M', mouse('wheel', 'wheel-right', 4, 5)],
  ['\x1b[I', { type: 'focus', focused: true }],
  ['\x1b[O', { type: 'focus', focused: false }],
  ['\x1b[200~q\r\n\x03é\x1b[20\x1b\x1b[201~', { type: 'paste', text: 'q\n\x03é\x1b[20\x1b' }],
  ...['\x03', '\x1b[99;5u', '\x1b[99;69u', '\x1b[1089::99;5u', '\x1b[27;5;99~', '\x1b[67;46;3;1;8;1_'].map((bytes) => [
    bytes,
    { type: 'interrupt' },
  ]),
  ...['\x1a', '\x1b[122;5u', '\x1b[90;44;26;1;8;1_'].map((bytes) => [bytes, { type: 'suspend' }]),
];

const SILENT = [
  ...['\x1b[?62;4c', '\x1b[>1;2;3c', '\x1b[?2026;2$y', '\x1b[0n', '\x1b[12;40R', '\x1b[1;1R', '\x1b[8;24;80t'],
  ...['\x1b[99z', '\x1b[99~', '\x1b[1 q', '\x1b[57358u', '\x1b[99999999u', '\x1b[M !!', '\x1b[20;58;0;1;0;1_'],
  ...['\x1b]11;rgb:00/00/00\x07', '\x1b]52;c;cQ==\x1b\\', '\x1bP>|kitty(1)\x1b\\', '\x1b_Gi=1;OK\x1b\\'],
  ...[`\x1b[${'1;'.repeat(200)}A`, `\x1b]0;${'q'.repeat(300)}\x07`],
];

async function decode(chunks, options) {
  const { send, events, terminal } = await openFake(options);
  for (const chunk of chunks) send(chunk);
  terminal.close();
  return events;
}

function split(bytes, cuts) {
  const ends = [...cuts.map((cut) => cut % (bytes.length + 1)).sort((a, b) => a - b), bytes.length];
  return ends.map((end, index) => bytes.subarray(ends[index - 1] ?? 0, end));
}

test.each(EVENTS)('%j is one event, split at any byte', async (text, event) => {
  const bytes = Buffer.from(text);
  for (let cut = 0; cut < bytes.length; cut++) expect(await decode(split(bytes, [cut]))).toEqual([event]);
});

test.each(SILENT)('%j is no key, and the next key arrives', async (bytes) => {
  expect(await decode([bytes, '\r'])).toEqual([press('enter')]);
});

test('two keys in one read keep their order', async () => {
  expect(await decode(['\x1b[A\x1b[D'])).toEqual([press('up'), press('left')]);
});

test('where terminals disagree, TERM decides', async () => {
  expect(await decode(['\x1b[25~'], { env: { TERM: 'linux' } })).toEqual([press('f1', { shift: true })]);
  expect(await decode(['\x1b[25~'], { env: { TERM: 'rxvt' } })).toEqual([press('f3', { shift: true })]);
  expect(await decode(['\x1b\x1b[A'], { env: { TERM: 'rxvt' } })).toEqual([press('up', { alt: true })]);
  expect(await decode(['\x1b\x1b[A'])).toEqual([press('escape'), press('up')]);
});

describe('ESC', () => {
  test('alone is Escape within a tenth of a second', async () => {
    const { send, take } = await openFake();
    send('\x1b');
    pass(0.09);
    expect(take()).toEqual(['press escape']);
  });

  test('with the rest 50 ms later is one key', async () => {
    const { send, take } = await openFake();
    for (const byte of '\x1b[B') {
      send(byte);
      pass(0.05);
    }
    expect(take()).toEqual(['press down']);
  });

  test('is waited on longer where Escape has a sequence of its own', async () => {
    const { send, take } = await openFake({ replies: KITTY });
    send('\x1b[100;;100u\x1b');
    pass(0.5);
    send('[100;1:3u');
    expect(take()).toEqual(['press d', 'release d']);
  });

  test.each([...']PO_['])('before a lone %s is Alt, and swallows no later key', async (character) => {
    const { send, events } = await openFake();
    send(`\x1b${character}`);
    pass(1);
    send('q');
    expect(events.filter(({ type }) => type === 'press')).toMatchObject([
      { key: character.toLowerCase(), alt: true },
      { key: 'q' },
    ]);
  });
});

describe('a link that stalls', () => {
  async function owingReply(env) {
    const fake = await openFake({ replies: '\x1b[0n\x1b[?62c', env });
    fake.terminal.write(' '.repeat(5000));
    return fake;
  }

  test.each([
    ['\x1b', '[0n', []],
    ['\x1b[', '0n', []],
    ['\x1b', '[A', ['press up']],
    ['\x1b', '\x1b[0n', ['press escape']],
    ['\x1b\x1b', '[0n', ['press escape']],
    ['\x1b', 'q', ['press escape', 'press q']],
    ['\x1b', '[', ['press escape', 'press [']],
    ['\x1b[', 'w', ['press [', 'press w']],
    ['\x1bO', 'w', ['press o', 'press w']],
  ])('between %j and %j, while a reply is owed, gives %j', async (first, rest, presses) => {
    for (const TERM of ['xterm', 'rxvt']) {
      const { send, take } = await owingReply({ TERM });
      send(first);
      pass(0.4);
      send(rest);
      expect(take().filter((event) => event.startsWith('press'))).toEqual(presses);
    }
  });

  test('holds Escape back for half a second at most', async () => {
    const { send, take } = await owingReply();
    send('\x1b');
    pass(0.51);
    expect(take()).toEqual(['press escape']);
  });

  test('for longer still does not type the rest of the reply, and counts it', async () => {
    const { send, take, terminal } = await openFake({ replies: '' });
    send('\x1b');
    pass(2);
    take();
    send('[?62c');
    expect(take()).toEqual([]);
    expect(terminal.capabilities.answered).toBe(true);
  });
});

test.each(['\x1b[1;', '\x1b]0;title', '\x1bP', '\x1b'])('Ctrl+C gets through an unfinished %j', async (bytes) => {
  expect(await decode([bytes, '\x03'])).toContainEqual({ type: 'interrupt' });
});

test('a paste is cut at a million characters, and the rest is not typed', async () => {
  const events = await decode(['\x1b[200~', 'q'.repeat(1_100_000), '\x1b[201~\r']);
  expect(events.map((event) => event.text?.length ?? event.key)).toEqual([1_000_000, 'enter']);
});

test('a wrapped Escape arrives although replies never pause', async () => {
  const { send, take } = await openFake();
  send(`${wrapped('\x1b')}\x1b[0n`);
  expect(take()).toEqual(['press escape']);
});

describe('properties', () => {
  const settings = { seed: 3, numRuns: 150 };
  const cuts = fc.array(fc.nat(), { maxLength: 30 });
  const noise = fc
    .array(fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\x1b\x1b\x1b[[O]P_;:<?0129~uM\\'))), {
      maxLength: 200,
      size: 'max',
    })
    .map((bytes) => Buffer.from(bytes));

  test('any split of any stream of events decodes to those events', () => {
    const piece = fc.constantFrom(...EVENTS, ...SILENT.map((bytes) => [bytes]));
    const property = fc.asyncProperty(fc.array(piece, { maxLength: 20 }), cuts, async (pieces, at) => {
      const bytes = Buffer.from(pieces.map(([text]) => text).join(''));
      const whole = await decode([bytes]);
      expect(await decode(split(bytes, at))).toEqual(whole);
      const keys = (events) => events.filter((event) => event?.key && event.type !== 'release').map(({ key }) => key);
      expect(keys(whole)).toEqual(keys(pieces.map(([, event]) => event)));
    });
    return fc.assert(property, settings);
  });

  test.each([{ TERM: 'xterm' }, { TERM: 'rxvt-unicode' }, { TERM_PROGRAM: 'Apple_Terminal' }])(
    'no key merges with a reply or a report, however split, with %j',
    (env) => {
      const typed = fc.constantFrom(
        ['\x1b', 'escape'],
        ['q', 'q'],
        ['\x1b[A', 'up'],
        ['\x1b\x7f', 'alt+backspace'],
        ...[...'[O]P_^X\\Nx'].map((character) => [`\x1b${character}`, `alt+${character.toLowerCase()}`]),
        ['\x1b\x1b[', 'escape', 'alt+['],
        ['\x1b\x1bx', 'escape', 'alt+x'],
        ['\x1bPwa', 'alt+p', 'w', 'a'],
        ['\x1b]\x1b', 'alt+]', 'escape'],
        ['\x1bP\x1b\\', 'alt+p', 'alt+\\'],
      );
      const replies = ['\x1b[0n', '\x1b[?62;4c', '\x1b[?0u', '\x1b[?2026;2$y', '\x1b[12;40R', '\x1bP>|foot(1)\x1b\\'];
      const other = fc.constantFrom(...replies, '\x1b[I', '\x1b[<35;5;6M', '\x1b[200~q\x1b[201~');
      const pairs = fc.array(fc.tuple(typed, other), { maxLength: 12 });
      const property = fc.asyncProperty(pairs, cuts, async (pieces, at) => {
        const { send, events, terminal } = await openFake({ env, replies: '' });
        const bytes = Buffer.from(pieces.map(([[text], after]) => text + after).join(''));
        for (const chunk of split(bytes, at)) {
          send(chunk);
          pass(0.05);
        }
        const { answered } = terminal.capabilities;
        terminal.close();
        const keys = events.filter(({ key, type }) => key && type !== 'release');
        expect(keys.map(({ key, alt }) => (alt ? `alt+${key}` : key))).toEqual(
          pieces.flatMap(([[, ...names]]) => names),
        );
        expect(answered).toBe(bytes.includes('?62'));
      });
      return fc.assert(property, settings);
    },
  );

  test('random bytes decode alike however split, leave nothing held, and the next real key arrives', () => {
    const property = fc.asyncProperty(noise, cuts, async (bytes, at) => {
      const { send, events, take, terminal } = await openFake();
      for (const chunk of split(bytes, at)) send(chunk);
      expect(events).toEqual(await decode([bytes]));
      pass(3);
      send('\x1b[O');
      const count = (type) => events.filter((event) => event.type === type).length;
      expect(count('release')).toBe(count('press'));
      take();
      send('\x1b[A');
      expect(take()).toEqual(['press up']);
      terminal.close();
    });
    return fc.assert(property, settings);
  });
});
