import type { Surface, TextStyle } from 'ttycade';
import { sampleScene } from '../samples.ts';
import { type Captioned, sheet } from '../sheet.ts';
import { drawn, type Pictures, sceneShot } from '../shots.ts';

const ATTRIBUTES = ['bold', 'dim', 'italic', 'underline', 'reverse', 'strike'];
const STYLES: (TextStyle & { text: string })[] = [
  { text: 'plain' },
  { text: 'color', color: 'gold' },
  { text: 'background', background: 'darkslateblue' },
  ...ATTRIBUTES.map((text) => ({ text, [text]: true })),
];

function box(caption: string, options: Parameters<Surface['box']>[1]): Captioned {
  const area = { column: 1, row: 0, columns: 14, rows: 5 };
  return [caption, drawn(16, 5, (screen) => screen.box(area, { color: 'skyblue', ...options }))];
}

export const text: Pictures = {
  'text-status': async () => sceneShot(await sampleScene('text', 'status'), 62, 18),
  'text-sprite': async () => sceneShot(await sampleScene('text', 'pond'), 30, 14),
  'text-styles': () => {
    const spans = STYLES.flatMap((span) => [span, '  ']);
    return drawn(75, 3, (screen) => screen.text(2, 1, spans));
  },
  'text-boxes': () =>
    sheet(
      [
        ...(['thin', 'thick', 'double', 'rounded', 'ascii'] as const).map((border) => box(border, { border })),
        box('your own border', { border: ['/-\\', '! !', '\\-/'] }),
        ...(['solid', 'lines', 'grid'] as const).map((fill) => box(`fill: '${fill}'`, { fill })),
        box('your own fill', { fill: ['▒░', '░▒'] }),
        box('title', { title: 'Map' }),
        box('title, centred', { title: 'Map', align: 'center' }),
      ],
      6,
    ),
};
