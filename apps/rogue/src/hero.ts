import { type Context, type Square, sfx } from 'ttycade';
import { heal, strike } from './combat.ts';
import { dress } from './draw.ts';
import { lookAround, storeFloor } from './floor.ts';
import { COLORS } from './look.ts';
import { moveMonsters } from './monsters.ts';
import { At, creatureAt, heroOf, Item, Run, same, say, tileAt } from './state.ts';
import { ITEMS } from './tables.ts';

export function endTurn(context: Context): void {
  const { world, saves } = context;
  const run = saves.get(Run);
  pickUp(context);
  lookAround(world);
  if (run.status === 'going') moveMonsters(context);
  run.turns++;
  dress(context);
  storeFloor(context);
}

/** Walks to the next square, or attacks what stands there. */
export function stepTo(context: Context, square: Square): void {
  const { world } = context;
  const [hero, foe] = [heroOf(world), creatureAt(world, square)];
  if (tileAt(world, square) === 'wall') return;
  if (foe !== undefined) strike(context, hero.entity, foe);
  else Object.assign(hero.place, square);
  if (foe === undefined && tileAt(world, square) === 'stairs')
    say(context, 'Stairs. Press Enter or click them to go down.');
  endTurn(context);
}

export function descend(context: Context): void {
  const { saves, scenes, audio } = context;
  const run = saves.get(Run);
  heal(context, 10);
  storeFloor(context);
  Object.assign(run, { depth: run.depth + 1, map: [] });
  audio.play(sfx.select);
  scenes.switch('play');
}

function pickUp(context: Context): void {
  const { world, saves, audio, random } = context;
  const [run, hero] = [saves.get(Run), heroOf(world)];
  world.each([Item, At], ({ kind }, place, entity) => {
    if (!same(place, hero.place)) return;
    const { name, color, help } = ITEMS[kind];
    if (kind === 'gold') run.gold += random.int(10, 30) * (run.depth + 1);
    else if (kind === 'sword') hero.stats.attack++;
    else if (kind === 'armor') hero.stats.armor++;
    else if (kind === 'ember') run.status = 'won';
    else run.pack[kind]++;
    say(context, 'You find: ', { text: name, color, bold: true }, '. ', { text: help, color: COLORS.hint });
    audio.play(sfx.coin, { volume: 0.6 });
    world.despawn(entity);
  });
}
