import { type Context, type Square, sfx } from 'ttycade';
import { heal, strike } from './combat.ts';
import { flames, floatText, hideEffects, trail } from './effects.ts';
import { endTurn } from './hero.ts';
import { COLORS } from './look.ts';
import { At, blastAt, Creature, creatureAt, foesOf, heroOf, Order, Run, say } from './state.ts';
import { ITEMS, type Usable } from './tables.ts';

const AIMED: Usable[] = ['knife', 'fire', 'blink'];

function hit(context: Context, squares: Square[], power: number): void {
  const hero = heroOf(context.world).entity;
  for (const foe of squares.map((square) => creatureAt(context.world, square))) {
    if (foe !== undefined && foe !== hero) strike(context, hero, foe, power);
  }
}

const USES: Record<Usable, (context: Context, target: Square) => void> = {
  potion(context) {
    heal(context, heroOf(context.world).stats.mostHealth / 2);
    say(context, { text: 'You feel better.', color: COLORS.good });
  },
  knife: (context, target) => hit(context, [target], 2),
  fire(context, target) {
    const squares = blastAt(context.world, target);
    flames(context, target, squares);
    hit(context, squares, 3);
  },
  frost(context) {
    for (const foe of foesOf(context.world)) {
      Object.assign(context.world.get(foe, Creature), { stunned: 5, marks: [] });
      floatText(context, context.world.get(foe, At), '**', ITEMS.frost.color);
    }
    say(context, { text: 'Your foes freeze.', color: ITEMS.frost.color });
  },
  blink: ({ world }, target) => Object.assign(heroOf(world).place, target),
};

function whyNot({ world, saves }: Context, item: Usable): string | undefined {
  const { health, mostHealth } = heroOf(world).stats;
  if (saves.get(Run).pack[item] === 0) return `You have no ${ITEMS[item].name}.`;
  if (item === 'potion' && health === mostHealth) return 'You are not hurt.';
  return (item === 'frost' || item === 'knife') && foesOf(world).length === 0 ? 'No monster is in sight.' : undefined;
}

/** An item that needs a target and has none opens the aim, which hands both back. */
export function use(context: Context, item: Usable, target: Square | null = null): void {
  const { world, saves, scenes, audio } = context;
  const [{ place }, refusal] = [heroOf(world), whyNot(context, item)];
  if (refusal) say(context, { text: refusal, color: COLORS.hint });
  else if (!target && AIMED.includes(item)) {
    hideEffects(context);
    scenes.push('aim', Order({ item }));
  } else {
    trail(context, place, target ?? place, item === 'knife' ? '/' : '*', ITEMS[item].color);
    audio.play(item === 'fire' ? sfx.explosion : item === 'knife' ? sfx.laser : sfx.powerUp, { volume: 0.6 });
    USES[item](context, target ?? place);
    saves.get(Run).pack[item]--;
    endTurn(context);
  }
}
