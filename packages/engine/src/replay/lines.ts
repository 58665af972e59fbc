import * as v from 'valibot';

const whole = v.pipe(v.number(), v.safeInteger());
const count = v.pipe(whole, v.minValue(0));
const cells = v.pipe(count, v.maxValue(0xffff));
const modifier = v.optional(v.boolean());

const save = v.object({ name: v.string(), slot: v.string(), version: whole, data: v.unknown() });
const saves = v.optional(v.array(save));

const HAPPENING = v.variant('type', [
  v.looseObject({
    type: v.picklist(['press', 'repeat', 'release']),
    key: v.string(),
    text: v.optional(v.string()),
    shift: modifier,
    ctrl: modifier,
    alt: modifier,
    meta: modifier,
  }),
  v.looseObject({
    type: v.literal('mouse'),
    action: v.picklist(['press', 'release', 'move', 'drag', 'wheel']),
    button: v.optional(
      v.picklist(['mouse-left', 'mouse-middle', 'mouse-right', 'wheel-up', 'wheel-down', 'wheel-left', 'wheel-right']),
    ),
    column: whole,
    row: whole,
  }),
  v.looseObject({ type: v.literal('paste'), text: v.string() }),
  v.looseObject({ type: v.literal('focus'), focused: v.boolean() }),
  v.looseObject({ type: v.literal('resize'), columns: cells, rows: cells }),
  v.looseObject({ type: v.literal('releases'), real: v.boolean() }),
  v.looseObject({
    type: v.literal('join'),
    player: count,
    name: v.string(),
    columns: cells,
    rows: cells,
    releases: v.boolean(),
    saves,
  }),
  v.looseObject({ type: v.literal('leave') }),
]);
const EVENT = v.pipe(
  HAPPENING,
  v.check(({ player }) => player === undefined || v.is(count, player)),
);

/** What the first line has in every version. */
export const VERSIONED = v.looseObject({ version: v.pipe(whole, v.minValue(1)) });

/** The start is kept whole, with whatever else it holds. */
export const HEADER = v.looseObject({
  game: v.string(),
  madeWith: v.optional(v.object({ ttycade: v.string(), runtime: v.string() })),
  start: v.looseObject({
    seed: whole,
    releases: v.boolean(),
    columns: cells,
    rows: cells,
    saves,
    player: v.optional(v.object({ name: v.string(), saves })),
  }),
});

const PARTS = v.record(v.string(), v.pipe(v.string(), v.regex(/^[\w-]+$/)));

export const INPUT = v.tupleWithRest([count], EVENT);
export const CHECKS = v.strictTuple([count, v.pipe(v.string(), v.regex(/^(?:[\w-]{2})+$/)), v.optional(PARTS)]);
export const END = v.strictObject({ end: count });
