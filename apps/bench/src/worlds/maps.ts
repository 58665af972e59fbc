import { Session } from '@ttycade/engine';
import { Bitmap, type Context, defineGame, defineScene, hsl, spawnMap, tileMap } from 'ttycade';
import { bestTimes, type Row, type Suite } from '../suite.ts';

const SIDES = [100, 1000];
const TILE = 8;
const [WIDTH, HEIGHT] = [200, 100];
const FRAMES = 60;
const PASSES = 100;
const TARGET = 1.2;
const KINDS = 'abcde';

const pictures = [...KINDS].map((_, kind) => new Bitmap(TILE, TILE).map((_, x, y) => hsl(kind * 70 + x + y, 1, 0.5)));
const legend = Object.fromEntries([...KINDS].map((letter, kind) => [letter, { image: pictures[kind] }]));
const kindAt = (column: number, row: number): number => (column * 7 + row * 3 + column * row) % KINDS.length;

/** A map whose camera crosses it from corner to corner in each pass, and a check of what it shows. */
function start(side: number): { game: Session; isExact: () => boolean } {
  const line = (row: number): string =>
    Array.from({ length: side }, (_, column) => KINDS[kindAt(column, row)]).join('');
  const rows = Array.from({ length: side }, (_, row) => line(row));
  let [frame, left, top] = [0, 0, 0];
  function pan({ camera }: Context): void {
    const share = (frame++ % FRAMES) / FRAMES;
    camera.x = left = Math.floor(share * (side * TILE - WIDTH));
    camera.y = top = Math.floor(share * (side * TILE - HEIGHT));
  }
  const play = defineScene({
    enter: ({ world }) => spawnMap(world, tileMap(rows, legend, { tileWidth: TILE })),
    systems: [pan],
  });
  const setup = { seed: 1, releases: true, columns: WIDTH, rows: HEIGHT / 2 };
  const game = new Session(defineGame({ name: 'bench', scenes: { play } }), setup);
  const colorAt = (x: number, y: number): number =>
    pictures[kindAt(Math.floor(x / TILE), Math.floor(y / TILE))].get(x % TILE, y % TILE);
  const expected = (): Bitmap => new Bitmap(WIDTH, HEIGHT).map((_, x, y) => colorAt(left + x, top + y));
  return { game, isExact: () => Buffer.compare(game.draw().pixels.data, expected().data) === 0 };
}

function measure(): Row[] {
  const levels = SIDES.map(start);
  const jobs = levels.map(({ game }) => () => {
    for (let frame = 0; frame < FRAMES; frame++) {
      game.tick([]);
      game.draw();
    }
  });
  const times = bestTimes(PASSES, jobs);
  return SIDES.map((side, at) => {
    const failures = levels[at].isExact() ? [] : ['the picture is wrong'];
    if (times[at] > TARGET * times[0]) failures.push(`over ${TARGET} times the smallest`);
    const ratio = `${(times[at] / times[0]).toFixed(2)}x`;
    return { cells: { 'map in tiles': `${side}x${side}`, ms: (times[at] / FRAMES).toFixed(3), ratio }, failures };
  });
}

export const maps: Suite = {
  name: 'maps',
  description: `a tick and a draw of a scrolling map in ${WIDTH}x${HEIGHT} pixels (target: ${TARGET} times the smallest)`,
  async *run() {
    yield* measure();
  },
};
