import { type Context, type Entity, grid, not, type Square, sfx } from 'ttycade';
import { strike } from './combat.ts';
import { flames, trail } from './effects.ts';
import { COLORS } from './look.ts';
import { At, around, Creature, distance, Hero, heroOf, isFree, lightAt, same, say, tileAt, tilesOf } from './state.ts';
import { SPECIES } from './tables.ts';

export function moveMonsters(context: Context): void {
  const { world, random } = context;
  const hero = heroOf(world);
  const toHero = grid.distances(tilesOf(world), [hero.place], { within: 20 });
  world.each([Creature, At, not(Hero)], (monster, place, entity) => {
    const { range = 1, blast, erratic, color } = SPECIES[monster.kind];
    // Sight is symmetric, so a monster on a lit square sees the hero.
    const sees = lightAt(world, place) === 'lit';
    const far = distance(place, hero.place);
    if (hero.stats.health === 0) return;
    if (monster.stunned > 0) monster.stunned--;
    else if (!monster.awake) monster.awake = sees && random.chance(0.35);
    else if (monster.marks.length > 0) landBlow(context, entity);
    else if (sees && far <= range && (far === 1 || random.chance(0.6))) {
      if (blast === undefined) {
        trail(context, place, hero.place, '•', color);
        strike(context, entity, hero.entity);
      } else windUp(context, entity, blast);
    } else {
      const free = around(place).filter((square) => isFree(world, square));
      const nearer = free.filter((square) => toHero.at(square) < toHero.at(place));
      const choices = erratic && random.chance(0.4) ? free : nearer;
      if (choices.length > 0) Object.assign(place, random.pick(choices));
    }
  });
}

/** Marks the squares round the hero, all but one to step to. */
function windUp(context: Context, entity: Entity, radius: number): void {
  const { world, random } = context;
  const [monster, { place }] = [world.get(entity, Creature), heroOf(world)];
  const [gap] = random.shuffle(around(place).filter((square) => isFree(world, square)));
  const isHit = (square: Square): boolean => tileAt(world, square) !== 'wall' && !(gap && same(square, gap));
  monster.marks = grid.sight(tilesOf(world), place, radius).filter(isHit);
  const deed = radius > 0 ? 'draws breath' : 'lifts its club';
  say(context, { text: `The ${monster.kind} ${deed}. Step off the red!`, color: COLORS.gold });
}

function landBlow(context: Context, entity: Entity): void {
  const { world, audio } = context;
  const [monster, hero] = [world.get(entity, Creature), heroOf(world)];
  flames(context, world.get(entity, At), monster.marks);
  audio.play(sfx.explosion, { volume: 0.4 });
  if (monster.marks.some((square) => same(square, hero.place))) strike(context, entity, hero.entity);
  else say(context, `The ${monster.kind} misses, and reels.`);
  monster.marks = [];
  monster.stunned = 2;
}
