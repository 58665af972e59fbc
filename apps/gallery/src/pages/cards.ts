import {
  type Context,
  type DrawContext,
  defineComponent,
  defineResource,
  defineScene,
  type Entity,
  Position,
  rect,
  synth,
  TextSprite,
  type Vector,
} from 'ttycade';
import { back, blank, COLUMNS, faceOf, RANKS, ROWS, SUITS } from './card-faces.ts';

/** `turn` goes from -1, face down, to 1, face up. */
const Card = defineComponent('Card', { face: blank(COLUMNS), isUp: false, turn: -1 });
const Table = defineResource('Table', { deck: [] as Entity[], hand: [] as Entity[], dealt: 0 });

const HAND = 5;
const DECK = { x: 27, y: 4 };
const PILE = { x: 53, y: 4 };
const BACK = back(COLUMNS);
const swish = synth({ wave: 'noise', pitch: 3000, seconds: 0.07, attack: 0.02, release: 0.05, volume: 0.05 });

const placeOf = (index: number): Vector => ({ x: 14 + index * 13, y: 24 });

function move({ world, tweens }: Context, card: Entity, to: Vector, delay = 0): void {
  tweens.to(world.get(card, Position), to, { seconds: 0.35, ease: 'cubic-out', delay });
}

function flip({ world, tweens, audio }: Context, entity: Entity, isUp = !world.get(entity, Card).isUp): void {
  const card = world.get(entity, Card);
  card.isUp = isUp;
  tweens.to(card, { turn: isUp ? 1 : -1 }, { seconds: 0.25 });
  audio.play(swish);
}

function shuffle(context: Context): void {
  const { world, random, tweens } = context;
  Object.assign(world.resource(Table), { deck: random.shuffle(world.query([Card])), hand: [] });
  for (const card of world.query([Card])) {
    tweens.stop(world.get(card, Position));
    flip(context, card, false);
    move(context, card, DECK);
  }
}

function deal(context: Context): void {
  const table = context.world.resource(Table);
  if (table.deck.length === 0) shuffle(context);
  for (const card of table.hand) {
    context.tweens.stop(context.world.get(card, Position));
    flip(context, card, true);
    move(context, card, PILE);
  }
  table.hand = table.deck.splice(0, HAND);
  table.hand.forEach((card, index) => {
    context.world.get(card, TextSprite).z = ++table.dealt;
    move(context, card, placeOf(index), 0.1 + index * 0.08);
  });
}

function enter(context: Context): void {
  const { world, camera } = context;
  // A view that is larger than its bounds is centred on them.
  camera.bounds = { x: 0, y: 0, width: 80, height: 46 };
  for (const face of SUITS.flatMap((suit) => RANKS.map((rank) => faceOf(rank, suit)))) {
    world.spawn(Card({ face }), Position(DECK), TextSprite({ cells: BACK, anchorX: 0.5 }));
  }
  shuffle(context);
  deal(context);
}

function play(context: Context): void {
  const { world, input, camera } = context;
  const mouse = camera.toWorld(input.mouse);
  const isClicked = ({ x, y }: Vector): boolean =>
    input.pressed('mouse-left') && rect.contains({ x: x - COLUMNS / 2, y, width: COLUMNS, height: 2 * ROWS }, mouse);
  if (isClicked(DECK)) deal(context);
  world.resource(Table).hand.forEach((card, index) => {
    if (input.pressed(`${index + 1}`) || input.pressed('f') || isClicked(placeOf(index))) flip(context, card);
  });
}

function showSides({ world }: Context): void {
  world.each([Card, TextSprite], ({ face, turn }, sprite) => {
    const columns = 3 + 2 * Math.round((Math.abs(turn) * (COLUMNS - 3)) / 2);
    if (columns === COLUMNS) sprite.cells = turn > 0 ? face : BACK;
    else sprite.cells = turn > 0 ? blank(columns) : back(columns);
  });
}

function drawTable({ screen, world, camera }: DrawContext): void {
  const color = '#7fbf9b';
  const label = (point: Vector, text: string): void => {
    const { x, y } = camera.toScreen(point);
    screen.box(
      { column: x - (COLUMNS - 1) / 2, row: y / 2, columns: COLUMNS, rows: ROWS },
      { border: 'rounded', color },
    );
    screen.text(x, y / 2 + ROWS, text, { color, align: 'center' });
  };
  label(DECK, `${world.resource(Table).deck.length} left`);
  label(PILE, 'played');
  for (let index = 0; index < HAND; index++) label(placeOf(index), `${index + 1}`);
}

export const cards = defineScene({
  background: '#14573a',
  bindings: { deal: ['space', 'enter'] },
  on: { deal, s: shuffle },
  enter,
  systems: [play, showSides],
  draw: { run: drawTable, phase: 'background' },
});
