// Remakes docs/pictures. `npm run pictures -- ui- shapes` remakes only those whose names start so.
import sharp from 'sharp';
import { camera } from './subjects/camera.ts';
import { drawing } from './subjects/drawing.ts';
import { filters } from './subjects/filters.ts';
import { games } from './subjects/games.ts';
import { grids } from './subjects/grids.ts';
import { programs } from './subjects/programs.ts';
import { text } from './subjects/text.ts';
import { widgets } from './subjects/widgets.ts';

const starts = process.argv.slice(2);
const all = { ...games, ...drawing, ...filters, ...text, ...widgets, ...camera, ...grids, ...programs };
const wanted = Object.entries(all).filter(([name]) => !starts.length || starts.some((start) => name.startsWith(start)));
if (wanted.length === 0) throw new Error(`No picture's name starts so. There are: ${Object.keys(all).join(', ')}.`);

for (const [name, make] of wanted) {
  const { width, height, data, words } = await make();
  // A palette makes the file smaller, but would change a picture of more colours.
  const palette = new Set(words).size <= 256;
  const { size } = await sharp(data, { raw: { width, height, channels: 4 } })
    .removeAlpha()
    .png({ compressionLevel: 9, palette, ...(palette && { dither: 0 }) })
    .toFile(`docs/pictures/${name}.png`);
  console.log(`${name}.png  ${width}x${height}  ${size} bytes`);
}
