import {
  type Context,
  type DrawContext,
  defineComponent,
  defineResource,
  defineScene,
  Position,
  type Recipe,
  sfx,
  shape,
  spawnMap,
  TextSprite,
  TileGrid,
  TileLayer,
  textArt,
  type Vector,
  vec,
} from 'ttycade';
import { CORAL, GOLD, LILAC, MINT, NIGHT, PAPER, SKY } from '../look.ts';
import { level, SHADES, SIGHT, SQUARE } from './dungeon-map.ts';

export const Hero = defineComponent('Hero');
export const Thing = defineComponent('Thing', { kind: '' });
export const Quest = defineResource('Quest', { gold: 0, potion: 0, key: 0, news: 'Somewhere down here is a key.' });

const STEPS = { left: { x: -1, y: 0 }, right: { x: 1, y: 0 }, up: { x: 0, y: -1 }, down: { x: 0, y: 1 } };

const thing = (kind: string, text: string, color: string) => (): Recipe => [
  Thing({ kind }),
  TextSprite({ cells: textArt(text, { color, bold: true }), visible: false }),
];

function enter(context: Context): void {
  const { world, camera } = context;
  spawnMap(world, level, {
    hero: () => [Hero(), TextSprite({ cells: textArt('@', { color: 'white', bold: true }), z: 1 })],
    gold: thing('gold', '$', GOLD),
    potion: thing('potion', '!', CORAL),
    key: thing('key', 'o╖', SKY),
    door: thing('door', '╬╬', LILAC),
    stairs: thing('stairs', '>', MINT),
  });
  // The map's own layer is hidden, and still collides. A second one shows what has been seen.
  const map = world.get(world.query([TileLayer])[0], TileLayer);
  map.visible = false;
  world.spawn(Position(), TileLayer({ grid: new TileGrid(map.grid), z: -1 }));
  camera.wholeRows = true;
  camera.follow(world.query([Hero])[0], { deadZoneWidth: 16, deadZoneHeight: 8 });
  look(context, world.get(world.query([Hero])[0], Position));
}

function look({ world }: Context, from: Vector): void {
  const [map, seen] = world.query([TileLayer]).map((layer) => world.get(layer, TileLayer).grid);
  const eye = vec.scale(from, 1 / SQUARE);
  const isClear = ({ x, y }: Vector): boolean => !map.get(x, y)?.collision;
  const isInView = (square: Vector): boolean => [...shape.line(eye, square)].every(isClear);
  const around = ({ x, y }: Vector): Vector[] => [...shape.rectangle({ x: x - 1, y: y - 1, width: 3, height: 3 })];
  for (const square of shape.circle(eye, SIGHT + 1).filled()) {
    const tile = map.get(square.x, square.y);
    const distance = Math.round(vec.distance(eye, square));
    // A wall is lit by the floor beside it.
    const isLit = distance < SIGHT && (isClear(square) ? isInView(square) : around(square).some(isInView));
    if (tile && (isLit || seen.get(square.x, square.y))) {
      seen.set(square.x, square.y, SHADES.get(tile)?.[isLit ? distance : SIGHT]);
    }
  }
  world.each([Thing, Position, TextSprite], (_, { x, y }, sprite) => {
    sprite.visible = seen.get(x / SQUARE, y / SQUARE) !== undefined;
  });
}

/** Deals with whatever is in a square, and tells whether the hero may step there. */
function meet({ world, audio }: Context, square: Vector): boolean {
  const entity = world.query([Thing]).find((each) => vec.equals(world.get(each, Position), square));
  if (entity === undefined) return true;
  const quest = world.resource(Quest);
  const { kind } = world.get(entity, Thing);
  if (kind === 'gold' || kind === 'potion' || kind === 'key') {
    quest[kind]++;
    quest.news = `You pick up ${kind === 'gold' ? 'some' : 'a'} ${kind}.`;
  } else if (kind === 'door') {
    quest.news = quest.key ? 'The key turns, and the gate swings open.' : 'The gate is locked.';
    if (!quest.key) return false;
    quest.key--;
  } else quest.news = `You find the stairs, with ${quest.gold} gold. Well done!`;
  audio.play(kind === 'stairs' ? sfx.win : sfx.coin, { volume: 0.5 });
  if (kind !== 'stairs') world.despawn(entity);
  return true;
}

function walk(context: Context): void {
  const { world, input, camera, physics } = context;
  const hero = world.get(world.query([Hero])[0], Position);
  const steps = Object.entries(STEPS).flatMap(([action, step]) => (input.repeated(action) ? [step] : []));
  if (input.pressed('mouse-left')) {
    const { x, y } = vec.subtract(camera.toWorld(input.mouse), hero);
    steps.push(Math.abs(x) > Math.abs(y) ? { x: Math.sign(x), y: 0 } : { x: 0, y: Math.sign(y) });
  }
  for (const step of steps) {
    const next = vec.add(hero, vec.scale(step, SQUARE));
    const isWall = physics.tiles({ ...next, width: 1, height: 1 }).some(({ tile }) => tile.collision);
    if (!isWall && meet(context, next)) look(context, Object.assign(hero, next));
  }
}

function drawStatus({ screen, world, view }: DrawContext): void {
  const { gold, potion, key, news } = world.resource(Quest);
  const bag = [
    { text: `$ ${gold}   `, color: GOLD },
    { text: `! ${potion}   `, color: CORAL },
    { text: `o╖ ${key}`, color: SKY },
  ];
  screen.text(0, view.rows - 2, ` ${news}`.padEnd(view.columns), { color: PAPER, background: NIGHT });
  screen.text(view.columns - 1, view.rows - 2, bag, { align: 'right' });
}

export const dungeon = defineScene({
  bindings: { left: ['left', 'a'], right: ['right', 'd'], up: ['up', 'w'], down: ['down', 's'] },
  on: { r: ({ scenes }) => scenes.switch('dungeon') },
  enter,
  systems: [walk],
  draw: drawStatus,
});
