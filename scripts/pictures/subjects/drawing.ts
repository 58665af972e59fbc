import { type Bitmap, defineScene, hsl, MODES, type Mode, pixelText, type Shape, type Surface, shape } from 'ttycade';
import { MUSHROOM } from '../art.ts';
import { sampleScene } from '../samples.ts';
import { type Captioned, sheet } from '../sheet.ts';
import { drawn, type Pictures, playScene, sceneShot } from '../shots.ts';

const at = (x: number, y: number): { x: number; y: number } => ({ x, y });
const AREA = { x: 3, y: 4, width: 30, height: 20 };
const MIDDLE = at(18, 14);
const ZIGZAG = [at(3, 23), at(11, 3), at(23, 24), at(32, 4)];
const STAR = Array.from({ length: 10 }, (_, corner) => {
  const [radius, angle] = [corner % 2 ? 5.5 : 13, (corner * Math.PI) / 5];
  return at(18.5 + radius * Math.sin(angle), 15.5 - radius * Math.cos(angle));
});

const SHAPES: Record<string, Shape> = {
  line: shape.line(at(3, 23), at(32, 4)),
  polyline: shape.polyline(ZIGZAG),
  bezier: shape.bezier([at(3, 23), at(11, -25), at(23, 52), at(32, 4)]),
  rectangle: shape.rectangle(AREA),
  triangle: shape.triangle(at(3, 23), at(14, 4), at(32, 23)),
  polygon: shape.polygon(STAR),
  'polygon, filled': shape.polygon(STAR).filled(),
  circle: shape.circle(MIDDLE, 11),
  'circle, filled': shape.circle(MIDDLE, 11).filled(),
  ellipse: shape.ellipse(MIDDLE, 15, 8),
  'plot of numbers': shape.plot([1, 4, 3, 7, 5, 6, 10], AREA),
  'plot of points': shape.plot([at(0, 0), at(1, 5), at(6, 6), at(8, 2), at(3, 1)], AREA),
  'plot of Math.sin': shape.plot(Math.sin, AREA, { to: 4 * Math.PI }),
};

function shapeShot(draw: (pixels: Bitmap) => void): Bitmap {
  return drawn(18, 7, ({ pixels }) => draw(pixels), 'octant');
}

function flood(pixels: Bitmap): void {
  for (const x of [13, 23]) pixels.draw(shape.circle(at(x, 14), 10), 'gold');
  pixels.draw(shape.flood(pixels, MIDDLE), 'gold');
}

function drawMoonrise({ pixels, pixelAspect }: Surface): void {
  const { width, height } = pixels;
  pixels.draw(shape.circle(at(width / 2, height * 0.36), width * 0.21, { aspect: pixelAspect }).filled(), 'gold');
  const sea = { x: 0, y: height * 0.78, width, height: height * 0.22 };
  pixels.draw(shape.plot(Math.sin, sea, { to: 6 * Math.PI }), 'dodgerblue');
}

const meadow = defineScene({
  background: '#182848',
  draw({ screen: { pixels } }) {
    pixels.draw(shape.circle(at(6, 22), 13).filled(), '#28406c');
    pixels.draw(shape.circle(at(27, 24), 12).filled(), '#203458');
    pixels.draw(shape.circle(at(26, 5), 3).filled(), 'khaki');
    for (let x = 0; x < pixels.width; x++) pixels.fillRect(x, 18, 1, 4, hsl(60 + x * 4, 0.6, 0.45));
    pixels.blit(MUSHROOM, 8, 8);
  },
});

export const drawing: Pictures = {
  'drawing-title': async () => sceneShot(await sampleScene('drawing', 'title'), 70, 24),
  'drawing-animation': async () => {
    const [game, shoot] = await playScene(await sampleScene('drawing', 'sky'), 24, 12);
    const first = shoot();
    game.wait(0.2);
    return sheet([
      ['at the start', first],
      ['after 0.2 s', shoot()],
    ]);
  },
  shapes: () => {
    const items = Object.entries(SHAPES).map(
      ([name, points]): Captioned => [name, shapeShot((pixels) => pixels.draw(points, 'gold'))],
    );
    return sheet([...items, ['flood', shapeShot(flood)]], 5);
  },
  'pixel-font': () => {
    const letters = pixelText('ABCDEFGHIJKLMNOPQRSTUVWXYZ\nabcdefghijklmnopqrstuvwxyz\n0123456789 !?.,:+-*/=()#%&@');
    return drawn(Math.ceil(letters.width / 2) + 4, 7, ({ pixels }) => pixels.blit(letters, 4, 4), 'octant');
  },
  modes: () => {
    const modes = new Set<Mode>([...MODES, 'cell']);
    return sheet(
      [...modes].map((mode) => [mode, drawn(24, 9, drawMoonrise, mode)]),
      4,
    );
  },
  'color-depths': async () => {
    const [, shoot] = await playScene(meadow, 32, 22);
    const depths = (['truecolor', '256', '16', 'none'] as const).map(
      (color): Captioned => [`--color ${color}`, shoot({ color })],
    );
    const modes = (['braille', 'ascii'] as const).map((mode): Captioned => [`--mode ${mode}`, shoot({ mode })]);
    return sheet([...depths, ...modes], 3);
  },
};
