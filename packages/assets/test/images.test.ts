import { once } from 'node:events';
import { truncateSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadImage } from '@ttycade/assets';
import { Screen } from '@ttycade/encoder';
import { Bitmap } from '@ttycade/graphics';
import { expect, onTestFinished, test } from 'vitest';
import { fileOf, folderOf, letters, png, SAVED_AS, spell } from './files.ts';

const load = (content, options?) => loadImage(fileOf(content), options);
const binary = (header, ...bytes) => Buffer.from([...Buffer.from(header), ...bytes]);
const pam = (width, depth, ...bytes) =>
  binary(`P7\nWIDTH ${width}\nHEIGHT 1\nDEPTH ${depth}\nMAXVAL 255\nENDHDR\n`, ...bytes);
const svg = (body, size = 2) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}">\n${body}</svg>`;
const [BLACK, WHITE] = [
  [0, 0, 0, 255],
  [255, 255, 255, 255],
];

test.each([
  ['P1', 'P1 # size\n2 1\n10', [BLACK, WHITE]],
  ['P2', 'P2\n2 1\n# top\n5\n1 5\n', [[51, 51, 51, 255], WHITE]],
  ['P3', 'P3 1 1 255 1 2 3', [[1, 2, 3, 255]]],
  ['P4', binary('P4 1 2\n', 0x80, 0x7f), [BLACK, WHITE]],
  ['P5', binary('P5 1 1 1000\n', 0, 200), [[51, 51, 51, 255]]],
  ['P6 that starts with a line feed', binary('P6 1 1 255\n', 10, 32, 35), [[10, 32, 35, 255]]],
  ['P6 with CRLF', binary('P6\r\n1 1\r\n255\r\n', 1, 2, 3), [[1, 2, 3, 255]]],
  ['P7', pam(1, 2, 9, 128), [[9, 9, 9, 128]]],
])('reads %s', async (_, content, pixels) => {
  expect([...(await load(content)).data]).toEqual(pixels.flat());
});

test.each(Object.entries(SAVED_AS))('reads text formats saved with %s', async (_, save) => {
  expect(spell(await load(save('P3\n1 1\n255\n97 0 0\n')))).toBe('a');
  const drawing = `<?xml version="1.0" encoding="UTF-16"?>\n<!-- é -->\n${svg('<rect width="1" height="2" fill="#610000"/>')}`;
  expect(spell(await load(save(drawing)))).toBe('a./a.');
});

test('reads an SVG in the encoding that it declares', async () => {
  const drawing = `<?xml version="1.0" encoding="ISO-8859-1"?>${svg('<title>é</title>')}`;
  expect(spell(await load(Buffer.from(drawing, 'latin1')))).toBe('../..');
});

test('the content decides the format, and a URL serves as a path', async () => {
  expect(spell(await loadImage(pathToFileURL(fileOf(await png('ab'), 'my picture.JPG'))))).toBe('ab');
});

test('resizes by the nearest pixel, keeping the proportions if one side is given', async () => {
  const picture = await png('ab', 'c.');
  expect(spell(await load(picture, { width: 4 }))).toBe('aabb/aabb/cc../cc..');
  expect(spell(await load(picture, { width: 4, height: 2 }))).toBe('aabb/cc..');
  expect(spell(await load(await png('aaabbb', 'aaabbb', 'aaabbb'), { height: 1 }))).toBe('ab');
});

test('smooth resizing averages, with no colour from transparent pixels', async () => {
  expect([...(await load(await png('ac', 'e.'), { width: 1, smooth: true })).data]).toEqual([99, 0, 0, 191]);
  expect(spell(await load(await png('ae'), { width: 4, height: 1, smooth: true }))).toBe('abde');
});

test('an SVG is drawn afresh at the size asked for', async () => {
  const drawing = svg('<rect width="0.5" height="2" fill="#610000"/>');
  expect(spell(await load(drawing, { width: 4 }))).toBe('a.../a.../a.../a...');
  const huge = svg('<rect width="10000" height="20000" fill="#610000"/>', 20_000);
  expect(spell(await load(huge, { width: 2 }))).toBe('a./a.');
});

test('an SVG opens no URL and no other file, but shows what it embeds', async () => {
  const picture = await png('aa', 'aa');
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.end(picture);
  });
  onTestFinished(() => server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const showing = (href) => load(svg(`<image width="2" height="2" href="${href}"/>`)).then(spell);
  expect(await showing(`http://127.0.0.1:${server.address().port}/a.png`)).toBe('../..');
  expect(await showing(pathToFileURL(fileOf(picture, 'a.png')))).toBe('../..');
  expect(await showing(`data:image/png;base64,${picture.toString('base64')}`)).toBe('aa/aa');
  expect(requests).toEqual([]);
});

test("no loaded pixel takes one of the terminal's own colours", async () => {
  const marked = new Bitmap(1, 1);
  marked.fill('ansi-red');
  const common = [0, 0, 0, 254, 255, 255, 255, 254, 255, 0, 0, 254];
  const image = await load(pam(4, 4, ...common, ...marked.data));
  expect([...image.data.subarray(0, 12)]).toEqual(common);
  for (let x = 0; x < image.width; x++) {
    const screen = new Screen({ columns: 1, rows: 1, color: 'truecolor' });
    screen.pixels.blit(image, -x, 0);
    expect(Buffer.from(screen.flush()).toString()).toContain(`8;2;${image.data.subarray(x * 4, x * 4 + 3).join(';')}`);
  }
});

test('a size past the limit is refused from the header alone', async () => {
  const bmp = Buffer.alloc(54);
  bmp.write('BM');
  for (const [at, value] of [
    [10, 54],
    [14, 40],
    [18, 9000],
    [22, 9000],
    [28, 24],
  ])
    bmp.writeUInt32LE(value, at);
  const jpeg = await letters(['a']).jpeg().toBuffer();
  for (const offset of [5, 7]) jpeg.writeUInt16BE(9000, jpeg.indexOf('ffc0', 0, 'hex') + offset);
  for (const header of ['P6 9000 9000 255\n', svg('', 9000), bmp, jpeg]) {
    await expect(load(header)).rejects.toThrow('Too large: 9000x9000 pixels, and the limit is 67108864');
  }
  await expect(load('P1 1 1 0', { width: 9000 })).rejects.toThrow('Too large: 9000x9000');
  const large = fileOf('');
  truncateSync(large, 257 * 2 ** 20);
  await expect(loadImage(large)).rejects.toThrow('257 MiB, and the limit is 256 MiB');
});

test.each([
  ['', {}, 'The file is empty'],
  ['BMW owners, page one', {}, 'Unknown image format'],
  ['version https://git-lfs.github.com/spec/v1', {}, 'git lfs pull'],
  ['P2 2 1 9 3', {}, 'cut short'],
  ['P2 1 1 9 10', {}, 'above its maxval of 9'],
  ['P2 1 1 9 \x1b[2J', {}, '"\\x1b[2J" stands where a whole number should'],
  ['P2 0 1 9', {}, 'no pixels'],
  ['<svg xmlns="http://www.w3.org/2000/svg"><rect', {}, 'The SVG image is damaged or cut short'],
  ['P1 1 1 0', { widht: 2 }, 'Did you mean "width"?'],
  ['P1 1 1 0', { height: 1.5 }, 'The height is a whole number'],
])('%j with %j is refused with its name and the cause', async (content, options, cause) => {
  const { name, message } = await load(content, options).catch((error) => error);
  expect(name).toBe('UsageError');
  expect(message).toContain('picture.dat": ');
  expect(message).toContain(cause);
});

test('a folder and a web address are refused', async () => {
  await expect(loadImage(join(folderOf({ 'art/a': '' }), 'art'))).rejects.toThrow('This is a folder');
  await expect(loadImage(new URL('https://example.invalid/a.png'))).rejects.toThrow('not a file on this computer');
});
