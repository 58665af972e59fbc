import fc from 'fast-check';
import {
  Animation,
  art,
  Body,
  Burst,
  ChildOf,
  Collider,
  defineComponent,
  defineGame,
  defineResource,
  Emitter,
  Filters,
  flash,
  outline,
  Panel,
  Position,
  Solid,
  Sprite,
  TextSprite,
  textArt,
  ui,
  Velocity,
} from 'ttycade';

// All games share these, as games in one process share their modules.
export const Bag = defineComponent('Bag', { items: [0], marks: new Set(), grid: new Uint8Array(4) });
export const Tally = defineResource('Tally', { hits: 0, log: [0], counts: new Int16Array(4) }, { scope: 'game' });
const block = art(['###', '#.#', '###'], { '#': 'orange' });
const spin = { frames: [block, art(['.#.', '###'], { '#': 'cyan' })], seconds: 0.05 };
const BALL = [Collider({ radius: 1 }), Body({ bounce: 0.8, gravity: 60 }), Animation({ clips: { spin } }), Bag()];

const somewhere = ({ random }) => Position({ x: random.int(0, 30), y: random.int(0, 14) });
const withOne = (kind, act) => (context) => {
  const entities = context.world.query([kind]);
  if (entities.length > 0) act(context, context.random.pick(entities));
};

/** What a game may do. Many change a value in place, which is where leaks and stale caches show. */
const DEEDS = {
  ball: (context) => context.world.spawn(somewhere(context), BALL, Velocity({ x: context.random.int(-40, 40) })),
  wall: (context) => context.world.spawn(somewhere(context), Collider({ width: 8, height: 2 }), Solid()),
  statue: (context) =>
    context.world.spawn(somewhere(context), Sprite({ image: block.clone() }), Filters([outline('red')]), Bag()),
  repaint: withOne(Filters, ({ world, random }, entity) => {
    if (!world.has(entity, Animation))
      world.get(entity, Sprite).image.fillRect(random.int(0, 2), 1, 1, 1, random.pick(['lime', 'blue']));
  }),
  label: withOne(Bag, ({ world }, parent) =>
    world.spawn(ChildOf({ parent, y: -2 }), TextSprite({ cells: textArt('é') })),
  ),
  fill: withOne(Bag, ({ world, random }, entity) => {
    const { items, marks, grid } = world.get(entity, Bag);
    items.push(random.float());
    marks.add(items.length);
    grid[random.int(0, 3)]++;
  }),
  count({ world, random }) {
    const { log, counts } = world.resource(Tally);
    log.push(counts[random.int(0, 3)]++);
  },
  despawn: withOne(Bag, ({ world }, entity) => world.despawn(entity)),
  flash: withOne(Sprite, ({ filters }, entity) => filters.add(entity, flash(), 0.2)),
  burst: ({ world }) => world.emit(Burst({ x: 15, y: 8, count: 6 })),
  smoke: (context) => context.world.spawn(somewhere(context), Emitter({ colors: ['white', 'gray'] })),
  recolor: withOne(Emitter, ({ world, random }, entity) => {
    world.get(entity, Emitter).colors[0] = random.pick(['red', 'blue']);
  }),
  shake: ({ camera }) => camera.shake(2, 0.3),
  follow: withOne(Bag, ({ camera }, entity) => camera.follow(entity)),
  later: ({ timers, world }) => timers.after(0.1, () => world.resource(Tally).hits++),
  panel: ({ world }) =>
    world.spawn(Panel({ anchor: 'top-left', items: [ui.menu({ A() {}, B: () => world.resource(Tally).hits++ })] })),
  pause: ({ scenes }) => scenes.push('pause'),
  restart: ({ scenes }) => scenes.switch('play'),
};

const rule = fc.record({ deed: fc.constantFrom(...Object.keys(DEEDS)), every: fc.integer({ min: 3, max: 40 }) });

/** A game as data, which a failure prints. */
export const plans = fc.record({
  mode: fc.constantFrom('half-block', 'braille', 'quadrant'),
  rules: fc.array(rule, { minLength: 6, maxLength: 14 }),
});

export function gameFrom({ mode, rules }) {
  const play = {
    enter: (context) => void [DEEDS.ball(context), DEEDS.statue(context), DEEDS.wall(context)],
    systems: [
      function obey(context) {
        for (const { deed, every } of rules) if (context.time.tick % every === 0) DEEDS[deed](context);
        context.world.resource(Tally).hits += [...context.physics.entered(Bag, Solid)].length;
      },
    ],
    draw: ({ screen, world }) => screen.text(0, 0, `${world.resource(Tally).hits}`),
  };
  const pause = { enter: ({ timers, scenes }) => void timers.after(0.05, () => scenes.pop()) };
  return defineGame({ name: 'generated', width: 32, height: 16, mode, scenes: { play, pause } });
}
