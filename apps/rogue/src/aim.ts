import { type Context, defineScene, type Square } from 'ttycade';
import { drawAim, isOnMap, squareUnder } from './draw.ts';
import { At, canAim, foesOf, heroOf, lightAt, Order, plus, STEPS, same } from './state.ts';

export const MOVES = {
  up: { keys: ['up', 'w', 'k'], autoRepeat: true },
  down: { keys: ['down', 's', 'j'], autoRepeat: true },
  left: { keys: ['left', 'a', 'h'], autoRepeat: true },
  right: { keys: ['right', 'd', 'l'], autoRepeat: true },
};

/** A handler for each of the four moves. */
export const onMoves = (move: (context: Context, step: Square, action: string) => void) =>
  Object.fromEntries(
    Object.entries(STEPS).map(([action, step]) => [action, (context: Context) => move(context, step, action)]),
  );

function nextFoe({ world, beneath }: Context): void {
  const order = world.resource(Order);
  const places = foesOf(beneath.world).map((foe) => ({ ...beneath.world.get(foe, At) }));
  const index = places.findIndex((place) => order.target && same(place, order.target));
  order.target = places[(index + 1) % places.length] ?? { ...heroOf(beneath.world).place };
}

function nudge({ world, beneath }: Context, step: Square): void {
  const order = world.resource(Order);
  const next = order.target && plus(order.target, step);
  if (next && lightAt(beneath.world, next) === 'lit') order.target = next;
}

function point({ world, beneath, input, view }: Context): boolean {
  if (!isOnMap(view, input.mouse)) return false;
  world.resource(Order).target = squareUnder(beneath.camera, input.mouse);
  return true;
}

function confirm({ world, beneath, scenes }: Context): void {
  const { item, target } = world.resource(Order);
  if (item && target && canAim(beneath.world, item, target)) scenes.pop(Order({ item, target }));
}

export const aim = defineScene({
  bindings: { ...MOVES, next: ['tab'], confirm: ['enter', 'space', '2', '3', '5'], cancel: ['escape', 'mouse-right'] },
  on: {
    ...onMoves(nudge),
    next: nextFoe,
    confirm,
    'mouse-left': (context) => point(context) && confirm(context),
    cancel: ({ scenes }) => scenes.pop(),
  },
  enter: nextFoe,
  systems: [{ run: point, when: ({ input }) => input.mouse.moved }],
  draw: drawAim,
});
