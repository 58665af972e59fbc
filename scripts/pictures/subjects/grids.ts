import {
  type Bitmap,
  createRandom,
  grid,
  hsl,
  Position,
  type Square,
  type Surface,
  TextSprite,
  TileLayer,
} from 'ttycade';
import { sampleGame } from '../samples.ts';
import { sheet } from '../sheet.ts';
import { drawn, type Pictures, play } from '../shots.ts';

const ROOM = [
  '####################',
  '#...........#......#',
  '#..#........#......#',
  '#......#....#..##..#',
  '#......#.......#...#',
  '#......#.......#...#',
  '#..........#...#...#',
  '#..#...........#...#',
  '####################',
];
const HERO = { column: 4, row: 4 };
const GOAL = { column: 17, row: 6 };
const SIZE = { columns: 64, rows: 44 };

const open = (column: number, row: number): boolean => ROOM[row]?.[column] === '.';
const placeOf = ({ x, y }: { x: number; y: number }): Square => ({ column: x, row: y });

/** A square is two cells wide, so that it looks square. */
function mark(screen: Surface, { column, row }: Square, text: string, background: string | number): void {
  screen.text(column * 2, row, text.padStart(2), { background, color: 'black' });
}

function room(draw: (screen: Surface) => void): Bitmap {
  return drawn(ROOM[0].length * 2, ROOM.length, (screen) => {
    draw(screen);
    ROOM.forEach((line, row) => {
      for (const { index } of line.matchAll(/#/g)) mark(screen, { column: index, row }, '', 'slategray');
    });
    mark(screen, HERO, '@ ', 'white');
  });
}

function path(diagonal: boolean): Bitmap {
  return room((screen) => {
    for (const square of grid.path(open, HERO, GOAL, { diagonal }) ?? []) mark(screen, square, '', 'seagreen');
    mark(screen, GOAL, 'x ', 'tomato');
  });
}

function plan(colorAt: (x: number, y: number) => string): Bitmap {
  const paint = ({ pixels }: Surface): void =>
    pixels.blit(
      pixels.map((_, x, y) => colorAt(x, y)),
      0,
      0,
    );
  return drawn(SIZE.columns / 2, SIZE.rows / 4, paint, 'octant');
}

function floorPlan({ lines }: { lines: readonly string[] }): Bitmap {
  return plan((x, y) => (lines[y][x] === '.' ? 'wheat' : '#334'));
}

export const grids: Pictures = {
  'grids-dungeon': async () => {
    const [game, shoot] = await play(await sampleGame('grids', "name: 'rat'"), 3);
    const [layer] = game.world.first([TileLayer]) ?? [];
    const [hero] = game.world.first([Position, TextSprite]) ?? [];
    if (!layer || !hero) throw new Error('The sample has no map or no hero.');
    const tiles = layer.grid;
    const farthest = grid.distances(tiles, [placeOf(hero)]).squares.at(-1) ?? placeOf(hero);
    for (const { column, row } of (grid.path(tiles, placeOf(hero), farthest) ?? []).slice(0, -4)) {
      game.press(column < hero.x ? 'left' : column > hero.x ? 'right' : row < hero.y ? 'up' : 'down');
    }
    return shoot();
  },
  'grids-sight': () =>
    room((screen) => {
      for (const square of grid.sight(open, HERO, 12)) mark(screen, square, '', '#b89b3c');
    }),
  'grids-path': () =>
    sheet([
      ['by default', path(false)],
      ['diagonal: true', path(true)],
    ]),
  'grids-distances': () =>
    room((screen) => {
      const distances = grid.distances(open, [HERO], { within: 9 });
      for (const square of distances.squares) {
        const steps = distances.at(square);
        mark(screen, square, `${steps} `, hsl(50 + steps * 18, 0.6, 0.65));
      }
    }),
  'grids-generated': () => {
    const noise = grid.noise(createRandom(2));
    return sheet([
      ['grid.dungeon', floorPlan(grid.dungeon(createRandom(1), SIZE))],
      ['grid.cave', floorPlan(grid.cave(createRandom(1), SIZE))],
      ['grid.noise, above 0.2', plan((x, y) => (noise(x / 20, y / 20) > 0.2 ? 'yellowgreen' : 'steelblue'))],
    ]);
  },
};
