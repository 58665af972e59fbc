import { Session } from '@ttycade/engine';
import {
  applyFilters,
  Bitmap,
  type Context,
  defineGame,
  defineScene,
  type Filter,
  Filters,
  flip,
  hsl,
  outline,
  Position,
  paletteSwap,
  type Recipe,
  Sprite,
  shadow,
  tint,
  Velocity,
} from 'ttycade';
import { bestTimes, type Row, type Suite } from '../suite.ts';

const SPRITES = 1000;
const FRAMES = 30;
const PASSES = 100;
const TARGET = 1.2;
const [WIDTH, HEIGHT] = [200, 100];

interface Case {
  /** Each sprite gets filters of its own. */
  readonly make: (index: number) => Filter[];
  /** Pixels added at the top and the left. */
  readonly margin?: number;
}

const CASES: Record<string, Case> = {
  paletteSwap: { make: () => [paletteSwap({ [hsl(0, 1, 0.5)]: 'lime' })] },
  'tint, flip': { make: () => [tint('red', 0.3), flip()] },
  'a tint each': { make: (index) => [tint(hsl(index * 0.36, 1, 0.5), 0.3)] },
  'outline, shadow': { make: () => [outline('red'), shadow()], margin: 1 },
};

const ball = new Bitmap(8, 8).map((_, x, y) =>
  Math.hypot(x - 3.5, y - 3.5) < 4 ? hsl(x * 40, 1, 0.5) : 'transparent',
);

function wrap({ world }: Context): void {
  world.columns([Position], (rows, { x, y }) => {
    for (let index = 0; index < rows.length; index++) {
      if (x[rows[index]] > WIDTH - 8) x[rows[index]] = 0;
      if (y[rows[index]] > HEIGHT - 8) y[rows[index]] = 0;
    }
  });
}

function start(look: (index: number) => Recipe): Session {
  const play = defineScene({
    background: 'navy',
    enter({ world, random }) {
      for (let index = 0; index < SPRITES; index++) {
        const position = Position({ x: random.float(0, WIDTH - 8), y: random.float(0, HEIGHT - 8) });
        world.spawn(position, Velocity({ x: random.float(5, 40), y: random.float(5, 40) }), look(index));
      }
    },
    systems: [wrap],
  });
  const game = defineGame({ name: 'bench', scenes: { play } });
  return new Session(game, { seed: 1, releases: true, columns: WIDTH, rows: HEIGHT / 2 });
}

function measure(name: string): Row {
  const { make, margin = 0 } = CASES[name];
  const plain = start(() => Sprite({ image: ball }));
  const filtered = start((index) => [Sprite({ image: ball }), Filters(make(index))]);
  // The same picture with no chains: it checks the result, and shows what the extra pixels cost by themselves.
  const baked = start((index) => {
    const image = applyFilters(ball, make(index));
    return Sprite({ image, anchorX: (margin + 0.5) / image.width, anchorY: (margin + 0.5) / image.height });
  });
  const jobs = [plain, filtered, baked].map((game) => () => {
    for (let frame = 0; frame < FRAMES; frame++) {
      game.tick([]);
      game.draw();
    }
  });
  const [plainTime, filteredTime, bakedTime] = bestTimes(PASSES, jobs);
  const isExact = Buffer.compare(filtered.draw().pixels.data, baked.draw().pixels.data) === 0;
  const failures = isExact ? [] : ['the picture is wrong'];
  if (filteredTime > TARGET * plainTime) failures.push(`over ${TARGET} times the cost`);
  const cells = {
    'chain of filters': name,
    'plain ms': (plainTime / FRAMES).toFixed(3),
    'filtered ms': (filteredTime / FRAMES).toFixed(3),
    'over plain': `${(filteredTime / plainTime).toFixed(2)}x`,
    'over baked': `${(filteredTime / bakedTime).toFixed(2)}x`,
    picture: isExact ? 'exact' : 'wrong',
  };
  return { cells, failures };
}

export const filters: Suite = {
  name: 'filters',
  description: `a tick and a draw of ${SPRITES} moving 8x8 sprites (target: ${TARGET} times the cost with no chains)`,
  async *run() {
    for (const name of Object.keys(CASES)) yield measure(name);
  },
};
