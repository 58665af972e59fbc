import { type Context, defineScene, Panel, sfx, transitions, ui } from 'ttycade';
import { MOVES, onMoves } from './aim.ts';
import { drawDanger, drawHints, drawRock, drawSide, dress, isOnMap, itemUnder, mapArea, squareUnder } from './draw.ts';
import { openFloor } from './floor.ts';
import { descend, endTurn, stepTo } from './hero.ts';
import { use } from './items.ts';
import { HINTS, LOG_ROWS } from './look.ts';
import { foesOf, heroOf, lightAt, Order, plus, Run, same, tileAt } from './state.ts';
import { USABLE } from './tables.ts';
import { explore, stopWalking, walkTo, walkToStairs } from './travel.ts';

/** Any order ends a walk, and none is taken once the floor or the run is over. */
const order =
  (act: (context: Context) => void) =>
  (context: Context): void => {
    stopWalking(context.world);
    const { status, map } = context.saves.get(Run);
    if (status === 'going' && map.length > 0) act(context);
  };

const move = onMoves((context, step, action) => {
  const { world, input } = context;
  // A held key stops at the sight of a monster, or it would fight to the death in a second.
  if (!input.pressed(action) && foesOf(world).length > 0) return;
  order(() => stepTo(context, plus(heroOf(world).place, step)))(context);
});

function takeStairs(context: Context): void {
  if (tileAt(context.world, heroOf(context.world).place) === 'stairs') descend(context);
  else walkToStairs(context);
}

/** The mouse alone can play: a click uses an item, walks, explores the dark, takes the stairs or waits. */
function click(context: Context): void {
  const { world, camera, input, view } = context;
  const [square, item] = [squareUnder(camera, input.mouse), itemUnder(view, input.mouse)];
  if (item) use(context, item);
  else if (!isOnMap(view, input.mouse)) return;
  else if (lightAt(world, square) === 'unseen') explore(context);
  else if (!same(square, heroOf(world).place)) walkTo(context, square);
  else if (tileAt(world, square) === 'stairs') descend(context);
  else endTurn(context);
}

export const play = defineScene({
  transition: transitions.fade(0.3),
  bindings: { ...MOVES, explore: ['x'], wait: ['space', '.'], pack: ['i'], stairs: ['enter', '>'] },
  on: {
    ...move,
    ...Object.fromEntries(USABLE.map((item, index) => [index + 1, order((context) => use(context, item))])),
    wait: order(endTurn),
    stairs: order(takeStairs),
    explore: order(explore),
    'mouse-left': order(click),
    pack: order(({ scenes }) => scenes.push('pack')),
    escape: order(({ scenes }) => scenes.push('pause')),
  },
  enter(context) {
    const { world, saves, camera, scripts, scenes, audio } = context;
    const run = saves.get(Run);
    openFloor(context);
    dress(context);
    camera.viewport = mapArea;
    camera.follow(heroOf(world).entity);
    const log = ui.log({ lines: run.messages, rows: LOG_ROWS });
    world.spawn(Panel({ anchor: 'bottom', row: -1, columns: Number.POSITIVE_INFINITY, items: [log] }));
    scripts.run(function* ending() {
      yield () => run.status !== 'going';
      audio.play(run.status === 'won' ? sfx.win : sfx.lose);
      yield 0.8;
      scenes.push('over');
    });
  },
  resume(context) {
    const { item, target } = context.world.resource(Order);
    context.world.resource(Order).item = null;
    if (item) use(context, item, target);
  },
  draw: [drawRock, drawDanger, drawSide, ({ screen, view }) => drawHints(screen, view, HINTS.play)],
});
