import {
  type CellRect,
  type Color,
  type Context,
  type DrawContext,
  mix,
  Position,
  type Square,
  type Text,
  TextSprite,
  textArt,
  type View,
} from 'ttycade';
import { positionOf } from './effects.ts';
import { COLORS, HINTS, LOG_ROWS, LOGO, SIDE_COLUMNS } from './look.ts';
import { At, Best, blastAt, Creature, canAim, foesOf, heroOf, Item, lightAt, Order, Run, tilesOf } from './state.ts';
import { experienceFor, FLOORS, ITEMS, SPECIES, USABLE, type Usable } from './tables.ts';

type Screen = DrawContext['screen'];
type Camera = DrawContext['camera'];

export const mapArea = ({ columns, rows }: View): CellRect => ({
  column: 0,
  row: 0,
  columns: columns - SIDE_COLUMNS,
  rows: rows - LOG_ROWS - 3,
});

export function isOnMap(view: View, { column, row }: Square): boolean {
  return column >= 0 && row >= 0 && column < mapArea(view).columns && row < mapArea(view).rows;
}

export function squareUnder(camera: Camera, mouse: Context['input']['mouse']): Square {
  const { x, y } = camera.toWorld(mouse);
  return { column: Math.floor(x / 2), row: Math.floor(y) };
}

/** The row of the side panel on which the pack starts. */
const PACK_ROW = 8;

export const itemUnder = (view: View, { column, row }: Square): Usable | undefined =>
  column >= mapArea(view).columns ? USABLE[row - PACK_ROW] : undefined;

/** Looks are not saved: they follow from the rules' components. */
export function dress({ world }: Context): void {
  world.each([Item, At], ({ kind }, place, entity) => {
    const cells = textArt(ITEMS[kind].glyph, { color: ITEMS[kind].color, bold: true });
    world.add(entity, Position(positionOf(place)), TextSprite({ cells, visible: lightAt(world, place) !== 'unseen' }));
  });
  world.each([Creature, At], ({ kind, awake, stunned }, place, entity) => {
    const mood = stunned > 0 ? '*' : awake ? '' : 'z';
    const legend = { z: { color: COLORS.hint, bold: false }, '*': { color: ITEMS.frost.color } };
    const cells = textArt(SPECIES[kind].glyph + mood, { color: SPECIES[kind].color, bold: true }, legend);
    const visible = lightAt(world, place) === 'lit';
    world.add(entity, Position(positionOf(place)), TextSprite({ cells, visible, z: 2 }));
  });
}

/** The cells of a square that are on the map's part of the screen. */
function cellsOf(view: View, camera: Camera, square: Square): Square[] {
  const { x, y: row } = camera.toScreen(positionOf(square));
  return [x, x + 1].map((column) => ({ column, row })).filter((cell) => isOnMap(view, cell));
}

/** Gives what is unexplored a faint grain, so that a large terminal is not mostly void. */
export function drawRock({ world, saves, view, camera, screen }: DrawContext): void {
  const [tiles, { columns, rows }] = [tilesOf(world), mapArea(view)];
  const color = mix(FLOORS[saves.get(Run).depth].wall, COLORS.dark, 0.95);
  const corner = camera.toWorld({ x: 0, y: 0 });
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const [x, y] = [Math.floor((corner.x + column) / 2), corner.y + row];
      const isGrain = (Math.abs(Math.sin(x * 13 + y * 79)) * 1e4) % 1 < 0.3;
      if (isGrain && tiles.lightAt(x, y) === 'unseen') screen.pixels.set(column, row, color);
    }
  }
}

export function drawAim({ world, beneath, screen, view }: DrawContext): void {
  const { item, target } = world.resource(Order);
  if (!item || !target) return;
  const isValid = canAim(beneath.world, item, target);
  const blast = isValid && item === 'fire' ? blastAt(beneath.world, target) : [];
  for (const { column, row } of blast.flatMap((square) => cellsOf(view, beneath.camera, square))) {
    screen.pixels.set(column, row, COLORS.blast);
  }
  const style = { color: 'black', background: isValid ? COLORS.gold : COLORS.hint, bold: true };
  for (const { column, row } of cellsOf(view, beneath.camera, target).slice(0, 1)) {
    screen.text(column - 1, row, '[', style);
    screen.text(column + 1, row, ']', style);
  }
  drawHints(screen, view, HINTS.aim);
}

export function drawDanger({ world, view, camera, screen }: DrawContext): void {
  world.each([Creature], ({ marks }) => {
    for (const { column, row } of marks.flatMap((square) => cellsOf(view, camera, square))) {
      // Without colour, only a character can show the mark.
      const text = screen.get(column, row)?.text.replace(/[ ·,']/, '^') ?? '^';
      screen.text(column, row, text, { color: text === '^' ? COLORS.bad : 'white', background: COLORS.danger });
    }
  });
}

function bar(label: string, share: number, color: Color): Text {
  const text = ` ${label}`.padEnd(SIDE_COLUMNS - 4);
  const full = Math.ceil(text.length * share);
  return [
    { text: text.slice(0, full), background: color },
    { text: text.slice(full), background: COLORS.empty },
  ];
}

const tally = (label: string, value: number): Text => [
  { text: label.padEnd(SIDE_COLUMNS - 10), color: COLORS.hint },
  String(value).padStart(6),
];

export function drawSide({ world, saves, screen, view }: DrawContext): void {
  const { depth, level, experience, gold, pack } = saves.get(Run);
  const { health, mostHealth, attack, armor } = heroOf(world).stats;
  const [from, to] = [experienceFor(level - 1), experienceFor(level)];
  const items = USABLE.map((item, index): Text => {
    const { glyph, name, color } = ITEMS[item];
    const text = `${glyph} ${name.padEnd(11)}${String(pack[item]).padStart(3)}`;
    return [
      { text: `${index + 1} `, color: COLORS.gold },
      { text, color: pack[item] > 0 ? color : COLORS.faint },
    ];
  });
  const foes = foesOf(world).map((foe): Text => {
    const { kind, health, mostHealth } = world.get(foe, Creature);
    const { glyph, color } = SPECIES[kind];
    return bar(
      `${glyph} ${kind.padEnd(10)}${String(health).padStart(4)}`,
      health / mostHealth,
      mix(color, 'black', 0.6),
    );
  });
  const finds = world.query([Item]).filter((item) => lightAt(world, world.get(item, At)) === 'lit');
  const loot = [...new Set(finds.map((item) => ITEMS[world.get(item, Item).kind]))].map(({ glyph, name, color }) => ({
    text: ` ${glyph} ${name}`,
    color,
  }));
  const lines = [
    { text: FLOORS[depth].name, bold: true },
    bar(`Health ${health}/${mostHealth}`, health / mostHealth, COLORS.health),
    bar(`Level ${level}`, (experience - from) / (to - from), COLORS.experience),
    ...[tally('Attack', attack), tally('Armor', armor), tally('Gold', gold), '', ...items, '', ...foes, ...loot],
  ];
  const area = { column: view.columns - SIDE_COLUMNS, row: 0, columns: SIDE_COLUMNS, rows: mapArea(view).rows };
  const title = { text: `Floor ${depth + 1} of ${FLOORS.length}`, color: COLORS.gold };
  screen.box(area, { border: 'rounded', title, color: COLORS.faint, background: COLORS.panel });
  for (const [index, line] of lines.slice(0, area.rows - 2).entries()) {
    screen.text(area.column + 2, index + 1, line, { color: COLORS.text });
  }
}

export function drawHints(screen: Screen, view: View, hints: Text): void {
  screen.text(0, view.rows - 1, ' '.repeat(view.columns), { background: COLORS.dark });
  screen.text(1, view.rows - 1, hints);
}

export function drawTitle({ screen, view, time, saves }: DrawContext): void {
  const [middle, top] = [view.columns / 2, Math.floor(view.rows / 2) - 10];
  for (let ember = 0; ember < (view.columns * view.rows) / 25; ember++) {
    const age = (time.elapsed * (0.08 + (ember % 7) * 0.015) + Math.sqrt(ember) * 99) % 1;
    const column = ((Math.sin(ember) * 1e4 + 1e4) % 1) * view.columns + Math.sin(age * 6 + ember) * 3;
    screen.text(column, view.rows * (1 - age), age < 0.2 ? '*' : '·', { color: mix('#ff9030', COLORS.dark, age) });
  }
  for (const [row, line] of LOGO.entries()) {
    screen.text(middle, top + 1 + row, line, { color: mix('#ffe880', '#e04820', row / 4), align: 'center' });
  }
  const { score } = saves.get(Best);
  const story = 'A dragon has taken the Ember, five floors down.';
  screen.text(middle, top + 7, story, { color: COLORS.text, align: 'center' });
  screen.text(middle, top + 17, 'Press Enter to play', { color: COLORS.gold, align: 'center' });
  if (score > 0) screen.text(middle, top + 18, `Best score ${score}`, { color: COLORS.hint, align: 'center' });
}
