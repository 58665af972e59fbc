import {
  type Context,
  type DrawContext,
  defineResource,
  type Entity,
  NO_ENTITIES,
  NO_ENTITY,
  Position,
  type Rect,
  rect,
  vec,
} from 'ttycade';
import { Bot } from './bots.ts';
import { FIELD, SIDE } from './field.ts';
import { COLORS, logo } from './look.ts';
import { Best, seatOf } from './players.ts';
import { Snake } from './snakes.ts';

const PLATE = { color: COLORS.text, background: COLORS.panel };
const BOARD = { columns: 18, rows: 5 };
/** Squares to a pixel. */
const MAP_SCALE = 10;
const CARD_COLUMNS = 44;

/** Longest first. A system sorts them once, rather than each player's draw step. */
const Ranking = defineResource('Ranking', { snakes: NO_ENTITIES });

export function rank({ world }: Context): void {
  const lengthOf = (snake: Entity): number => world.get(snake, Snake).length;
  world.resource(Ranking).snakes = [...world.query([Snake])].sort((a, b) => lengthOf(b) - lengthOf(a));
}

export function drawEyes({ world, camera, screen }: DrawContext): void {
  const origin = camera.toScreen({ x: 0, y: 0 });
  // With a margin, for a head that the edge cuts.
  const seen = { x: -SIDE, y: 0, width: screen.pixels.width + SIDE, height: screen.pixels.height };
  world.each([Snake, Position], (snake, position) => {
    const { x, y } = vec.add(origin, position);
    if (!rect.contains(seen, { x, y })) return;
    const { course, skin } = snake;
    screen.text(x, y / 2, course[course.length - 1].eyes, { color: COLORS.outside, background: skin[0], bold: true });
  });
}

export function drawBoard(context: DrawContext): void {
  const { world, screen } = context;
  const own = seatOf(context).snake;
  const { snakes } = world.resource(Ranking);
  const [column, background] = [screen.columns - BOARD.columns, COLORS.panel];
  const place = snakes.indexOf(own);
  screen.box({ column, row: 0, ...BOARD }, { border: 'none', background });
  for (let row = 0; row < BOARD.rows; row++) {
    // The last row is the player's own, if they are further down.
    const index = row === BOARD.rows - 1 ? Math.max(row, place) : row;
    if (!world.isAlive(snakes[index] ?? NO_ENTITY)) continue;
    const { name, skin, length } = world.get(snakes[index], Snake);
    screen.text(column + 1, row, `${String(index + 1).padStart(2)} ${name}`, { color: skin[0], bold: index === place });
    screen.text(screen.columns, row, ` ${length} `, { color: COLORS.text, background, align: 'right' });
  }
}

/** Text is always over pixels, so the names there are wiped. */
function cover(screen: DrawContext['screen'], { x, y, width, height }: Rect): void {
  for (let row = y / 2; row < (y + height) / 2; row++)
    for (let column = x; column < x + width; column++) screen.set(column, row, undefined);
  screen.pixels.fillRect(x, y, width, height, COLORS.panel);
}

export function drawMap(context: DrawContext): void {
  const { world, screen } = context;
  const own = seatOf(context).snake;
  const [width, height] = [FIELD.width / MAP_SCALE, FIELD.height / MAP_SCALE];
  const [x, y] = [screen.pixels.width - width, screen.pixels.height - height];
  cover(screen, { x, y, width, height });
  const mark = (snake: Entity, color: number | string): void => {
    const [head] = world.get(snake, Snake).body;
    screen.pixels.set(x + head.x / MAP_SCALE, y + head.y / MAP_SCALE, color);
  };
  world.each([Snake], ({ skin }, snake) => mark(snake, world.has(snake, Bot) ? COLORS.bot : skin[1]));
  if (world.isAlive(own)) mark(own, 'white');
}

export function drawStatus(context: DrawContext): void {
  const { world, screen, player } = context;
  const { snake } = seatOf(context);
  if (!world.isAlive(snake)) return;
  const { course, length } = world.get(snake, Snake);
  const best = { text: `Best ${player.saves.get(Best).length} `, color: COLORS.hint };
  screen.text(0, 0, [` ${course[course.length - 1].arrow} Length ${length}  `, best], PLATE);
}

/** The title, or how the last snake ended. */
export function drawCard(context: DrawContext): void {
  const { world, screen, saves, player, players } = context;
  const { snake, news } = seatOf(context);
  if (world.isAlive(snake)) return;
  const record = saves.get(Best);
  const company = players.length > 1 ? `${players.length} people are playing` : 'You against the bots';
  const lines = [
    { text: news || `Welcome, ${player.name}`, bold: true },
    { text: 'Press Enter to play', color: COLORS.gold, bold: true },
    { text: 'Arrows or WASD steer   Space dashes', color: COLORS.hint },
    { text: record.name ? `The record is ${record.length}, by ${record.name}` : company, color: COLORS.hint },
  ];
  const [middle, row] = [Math.floor(screen.columns / 2), Math.floor(screen.rows / 2) + 1];
  const column = middle - CARD_COLUMNS / 2;
  if (!news) {
    const y = 2 * row - logo.height - 2;
    cover(screen, { x: column, y, width: CARD_COLUMNS, height: logo.height + 2 });
    screen.pixels.blit(logo, middle - logo.width / 2, y + 2);
  }
  screen.box({ column, row, columns: CARD_COLUMNS, rows: lines.length + 2 }, { border: 'none', ...PLATE });
  for (const [index, line] of lines.entries())
    screen.text(middle, row + 1 + index, line, { ...PLATE, align: 'center' });
}
