import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadImage } from '@ttycade/assets';
import { afterAll, expect, test } from 'vitest';
import { Pty } from '../../../test/support/pty.ts';
import { ttycade } from '../../../test/support/quick-build.ts';

const cwd = mkdtempSync(join(tmpdir(), 'ttycade view '));
afterAll(() => rmSync(cwd, { recursive: true }));
const view = (...args) => ttycade('view', ...args);

// Two frames of one pixel: white, then half-transparent.
const STRIP = Buffer.from('P7\nWIDTH 2\nHEIGHT 1\nDEPTH 2\nMAXVAL 255\nENDHDR\n\xff\xff\x09\x80', 'latin1');
const frames = [0, 1].map((x) => ({ frame: { x, y: 0, w: 1, h: 1 } }));
const frameTags = [
  { name: 'rest', from: 0, to: 0 },
  { name: 'blink', from: 0, to: 1 },
];
writeFileSync(join(cwd, 'strip.png'), STRIP);
writeFileSync(join(cwd, 'strip.json'), JSON.stringify({ frames, meta: { frameTags } }));

function piped(...args) {
  const [program, ...rest] = view(...args);
  return spawnSync(program, rest, { cwd, encoding: 'utf8' });
}

test('--out writes the pixels as they are, with no terminal, but never over its input', async () => {
  expect(piped('strip.png', '--out', 'out.png')).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect([...(await loadImage(join(cwd, 'out.png'))).data]).toEqual([255, 255, 255, 255, 9, 9, 9, 128]);
  expect(piped('strip.png', '--out', './strip.png')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('being read'),
  });
  expect(readFileSync(join(cwd, 'strip.png'))).toEqual(STRIP);
}, 60_000);

test('--out replaces a PNG, and leaves any other file alone', () => {
  writeFileSync(join(cwd, 'NOTES'), 'my notes');
  expect(piped('strip.png', '--out', 'NOTES')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not a PNG'),
  });
  expect(readFileSync(join(cwd, 'NOTES'), 'utf8')).toBe('my notes');
  expect([1, 2].map(() => piped('strip.png', '--out', 'twice.png').status)).toEqual([0, 0]);
});

test('into a pipe it prints the first frame plainly, no wider than COLUMNS', () => {
  writeFileSync(join(cwd, 'wide.pgm'), `P2 200 20 1 ${'1 '.repeat(4000)}`);
  const [program, ...rest] = view('wide.pgm');
  const printed = (env, ...flags) => spawnSync(program, [...rest, ...flags], { cwd, encoding: 'utf8', env }).stdout;
  expect(printed({})).toBe(`${'█'.repeat(80)}\n`.repeat(4));
  expect(printed({ COLUMNS: '20' }, '--mode', 'braille')).toBe(`${'⣿'.repeat(20)}\n`);
  expect(printed({ COLUMNS: '20' }, '--color', 'truecolor')).toContain('48;2;255;255;255m');
  expect(piped('strip.json')).toMatchObject({ status: 0, stdout: '▀\n', stderr: '' });
}, 60_000);

/** Other terminals get reversed spaces for blocks, which do not show in the text. */
const DRAWS_BLOCKS = { TERM_PROGRAM: 'WezTerm' };

test('a square stays square through modes and resizes, clips play, and q restores the terminal', async () => {
  const pty = new Pty(view('strip.json', '--color', 'none'), { cwd, rows: 11, env: DRAWS_BLOCKS });
  const showsBlock = (glyph, columns, rows) => () => {
    const lines = pty.screen
      .text()
      .split('\n')
      .filter((line) => line.includes(glyph));
    return lines.length === rows && lines.every((line) => line.trim() === glyph.repeat(columns));
  };
  await pty.waitFor(showsBlock('█', 20, 10));
  pty.type('m');
  await pty.waitFor(showsBlock('⣿', 20, 10));
  pty.type('m');
  pty.resize(70, 6);
  await pty.waitFor(showsBlock('█', 10, 5));
  pty.type('d\x1b[C');
  await pty.waitFor(/2\/2 .*blink.*quadrant.*floyd-steinberg/);
  await pty.waitFor('1/2');
  pty.type('q');
  expect([await pty.exited(), pty.leftChanged()]).toEqual([0, []]);
}, 60_000);

// 100x1 tiles, each the strip, of which only the first and the sixth are painted.
const tiles = Array.from({ length: 100 }, (_, at) => Number(at === 0 || at === 5));
writeFileSync(
  join(cwd, 'level.json'),
  JSON.stringify({
    ...{ orientation: 'orthogonal', width: 100, height: 1, tilewidth: 2, tileheight: 1, backgroundcolor: '#000000' },
    tilesets: [{ firstgid: 1, image: 'strip.png', tilewidth: 2, tileheight: 1 }],
    layers: [
      { type: 'tilelayer', data: tiles },
      { type: 'tilelayer', data: tiles.map(() => 1), visible: false },
      { type: 'objectgroup', objects: [{ gid: 1, x: 150, y: 1, type: 'coin' }, { type: 'player' }] },
    ],
  }),
);

test("--out writes a map's visible tile layers alone, on transparency", async () => {
  expect(piped('level.json', '--out', 'level.png')).toMatchObject({ status: 0, stderr: '' });
  const wanted = tiles.flatMap((tile) => [255, 255, 255, 255, 9, 9, 9, 128].map((byte) => byte * tile));
  expect([...(await loadImage(join(cwd, 'level.png'))).data]).toEqual(wanted);
}, 60_000);

test('a map scrolls to its edges and zooms out', async () => {
  const pty = new Pty(view('level.json', '--color', 'none'), { cwd, rows: 2, env: DRAWS_BLOCKS });
  const firstTileAt = (column) => () => pty.screen.text().search(/[▀█]/) === column;
  await pty.waitFor(firstTileAt(0));
  pty.type('\x1b[C');
  await pty.waitFor(firstTileAt(2));
  pty.type('\x1b[1;2C\x1b[1;2C');
  await pty.waitFor('120,0');
  await pty.waitFor(firstTileAt(30));
  pty.type('-');
  await pty.waitFor(/40,0 .*1:2/);
  pty.type('q');
  expect([await pty.exited(), pty.leftChanged()]).toEqual([0, []]);
}, 60_000);

test("an LDtk project's levels are listed, and one is written on transparency, like any map", async () => {
  const levels = ['#ff0000', '#0000ff'].map((__bgColor, at) => ({
    identifier: `L${at}`,
    pxWid: at + 1,
    pxHei: 1,
    __bgColor,
    layerInstances: [],
  }));
  writeFileSync(join(cwd, 'world.ldtk'), JSON.stringify({ defs: { layers: [] }, levels }));
  expect(piped('world.ldtk', '--levels')).toMatchObject({ status: 0, stdout: 'L0\nL1\n' });
  expect(piped('world.ldtk', '--level', 'L1', '--out', 'level.png').status).toBe(0);
  expect([...(await loadImage(join(cwd, 'level.png'))).data]).toEqual(Array(8).fill(0));
}, 60_000);
