import { type Context, type Entity, sfx } from 'ttycade';
import { floatText, spark } from './effects.ts';
import { COLORS } from './look.ts';
import { At, Creature, heroOf, Item, Run, say } from './state.ts';
import { experienceFor, SPECIES } from './tables.ts';

export function strike(context: Context, attacker: Entity, victim: Entity, power = 1): void {
  const { world, saves, random, audio, camera } = context;
  const [by, target, place] = [world.get(attacker, Creature), world.get(victim, Creature), world.get(victim, At)];
  const isSurprise = !target.awake;
  const roll = by.attack * power * (isSurprise ? 2 : 1) + random.int(-1, 1);
  const damage = Math.max(1, roll - target.armor);
  const { glyph, color } = SPECIES[target.kind];
  const name = { text: target.kind, color };
  target.health = Math.max(0, target.health - damage);
  target.awake = true;
  spark(context, place, `${glyph} `, { color: 'white', background: COLORS.danger, bold: true }, 0, 3);
  floatText(context, place, `-${damage}`, target.kind === 'hero' ? COLORS.bad : COLORS.gold);
  audio.play(sfx.hit, { volume: 0.5 });
  if (target.kind === 'hero') {
    say(context, { text: `The ${by.kind} hits you for ${damage}.`, color: COLORS.bad });
    if (damage >= 8) camera.shake(1, 0.15);
    if (target.health === 0) Object.assign(saves.get(Run), { status: 'dead', killer: by.kind });
  } else if (target.health > 0) {
    say(context, isSurprise ? 'You surprise the ' : 'You hit the ', name, ` for ${damage}.`);
  } else {
    say(context, 'You slay the ', name, '.');
    if (target.kind === 'dragon') {
      world.spawn(Item({ kind: 'ember' }), At({ ...place }));
      say(context, { text: 'The Ember rolls from its claws. Take it!', color: COLORS.gold });
    }
    learn(context, target.mostHealth);
    world.despawn(victim);
  }
}

export function heal(context: Context, points: number): void {
  const { stats, place } = heroOf(context.world);
  const gain = Math.min(Math.ceil(points), stats.mostHealth - stats.health);
  stats.health += gain;
  if (gain > 0) floatText(context, place, `+${gain}`, COLORS.good);
}

function learn(context: Context, experience: number): void {
  const { world, saves, audio } = context;
  const run = saves.get(Run);
  const { stats } = heroOf(world);
  run.experience += experience;
  while (run.experience >= experienceFor(run.level)) {
    run.level++;
    stats.mostHealth += 6;
    stats.attack += run.level % 2;
    heal(context, 12);
    say(context, { text: `You reach level ${run.level}!`, color: COLORS.good, bold: true });
    audio.play(sfx.powerUp);
  }
}
