import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { layer, loadText, loadXml, objects, properties, tileset, USUAL_MAP } from './tiled.ts';

const packed = (bytes, compression = 'zlib') =>
  `<layer><data encoding="base64" compression="${compression}">${bytes.toString('base64')}</data></layer>`;
const chunks = (...columns) =>
  `<layer><data encoding="csv">${columns.map((x) => `<chunk x="${x}" y="0" width="1" height="1">1</chunk>`).join('')}</data></layer>`;
const tileWith = (values) => tileset(`<tile id="0">${properties(values)}</tile>`) + layer([1, 0]);

test.each([
  ['a hexagonal map', '', { orientation: 'hexagonal' }, /"hexagonal".*Orientation to Orthogonal/],
  ['a blend mode', '<group name="g" mode="multiply"/>', {}, /Layer "g": .*"multiply".*Blend Mode to Normal/],
  [
    'a render order that shows',
    tileset() + layer([1, 1]),
    { renderorder: 'left-up', tilewidth: 1 },
    /"left-up".*Right Down/,
  ],
  [
    'an embedded image',
    '<imagelayer><image format="png"><data>AA==</data></image></imagelayer>',
    {},
    /embedded.*as a file/,
  ],
  ['an unknown compression', packed(Buffer.alloc(8), 'lzma'), {}, /"lzma".*Tile Layer Format/],
  [
    'a misspelt collision',
    tileWith({ collision: 'oneway' }),
    {},
    /Tile 0 of the tileset "set".*Did you mean "one-way"/,
  ],
  [
    "a layer's misspelt collision",
    layer([0, 0], '', properties({ collision: 'soild' })),
    {},
    /"ground".*Did you mean "solid"/,
  ],
  ['a slope in pixels', tileWith({ collision: 'slope', left: 0, right: 8 }), {}, /"right".*from 0 to 1/],
  ['a tile with no tileset', layer([3, 0]), {}, /No tileset has tile 3/],
  ['a tile past its image', tileset() + layer([3, 0]), {}, /Tile 2 .* outside its 4x2 image/],
  ['too few tiles', tileset() + layer(1), {}, /1 tiles for 2x1 squares/],
  ['a word among the tiles', tileset() + layer('1,x'), {}, /"x" is not a tile's number/],
  ['packed tiles cut short', packed(deflateSync(Buffer.alloc(8)).subarray(0, 5)), {}, /not whole zlib/],
  ['tiles that unpack past their layer', packed(deflateSync(Buffer.alloc(1e6))), {}, /more than its 2 squares/],
  ['too many squares', layer(0), { width: 1e5, height: 1e5 }, /100000x100000 squares.*limit/],
  ['chunks too far apart', tileset() + chunks(-1e9, 1e9), { infinite: 1 }, /2000000001x1 squares.*limit/],
  [
    'a vast tile object',
    tileset() + objects('gid="1" width="1e5" height="1e5"'),
    {},
    /Object 1: .*100000x100000.*limit/,
  ],
  ['a size that is no number', '', { tilewidth: 'wide' }, /"tilewidth" should be number, but is "wide"/],
  [
    'a missing image',
    tileset().replace('set.png', 'sett.png') + layer([1, 0]),
    {},
    /level\.tmx.*Did you mean "set\.png"/,
  ],
  [
    'a map as its own tileset',
    `<tileset firstgid="1" source="level.tmx"/>${layer([1, 0])}`,
    {},
    /not a Tiled tileset: its type is "map"/,
  ],
  ['a used tileset that is gone', `<tileset firstgid="1" source="old.tsx"/>${layer([1, 0])}`, {}, /"ground".*old\.tsx/],
  [
    'an automapping tile',
    `<tileset firstgid="1" source=":/automap-tiles.tsx"/>${layer([1, 0])}`,
    {},
    /built into Tiled/,
  ],
  ['too many tiles', tileset() + layer([1, 1, 1]), {}, /more tiles than its 2 squares/],
  ['a character past Unicode', '', { class: '&#x110000;' }, /entity "&#x110000;"/],
  ['groups without end', '<group>'.repeat(5000) + '</group>'.repeat(5000), {}, /nested past the limit of 100/],
  ['crossed tags', '<group>\n</layer>', {}, /not valid at line 3/],
])('%s is refused with its cause', async (_, inside, settings, message) => {
  await expect(loadXml(inside, settings)).rejects.toThrow(message);
});

test.each([
  ['XML cut short', '<map><layer><data>1,2', /XML is cut short/],
  [
    'JSON nested without end',
    `{"layers":${'[{"layers":'.repeat(5000)}[]${'}]'.repeat(5000)}}`,
    /nested past the limit/,
  ],
  ['a picture', 'GIF89a', /not a Tiled map/],
  ['XML with no element', '<?xml version="1.0"?>', /XML/],
  ['a declared entity', '<!DOCTYPE map [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;">]><map class="&b;"/>', /entity "&b;"/],
  [
    'a fraction among the tiles',
    JSON.stringify({ ...USUAL_MAP, layers: [{ type: 'tilelayer', data: [0, 1.5] }] }),
    /"1.5" is not a tile's number/,
  ],
])('%s is refused', async (_, text, message) => {
  await expect(loadText(text)).rejects.toThrow(message);
});
