import type { Square } from 'ttycade';
import type { TestGame } from 'ttycade/testing';
import { At, Creature, distance, foesOf, heroOf, isFree, plus, Run, STEPS, same, tileAt } from '../src/state.ts';

/** Slowly enough that a terminal with no releases does not take two taps for a hold. */
export function tap(game: TestGame, ...keys: string[]): void {
  for (const key of keys) {
    game.press(key);
    game.wait(0.15);
  }
}

/** Plays one move by keys alone, from what a player can see. */
export function move(game: TestGame): void {
  const { world } = game;
  const { pack } = game.saves.get(Run);
  const { place, stats } = heroOf(world);
  const foes = foesOf(world).map((foe) => ({ ...world.get(foe, Creature), far: distance(world.get(foe, At), place) }));
  const isMarked = (square: Square) => foes.some(({ marks }) => marks.some((mark) => same(mark, square)));
  const isSafe = (square: Square) => isFree(world, square) && !isMarked(square);
  const [dodge] = Object.entries(STEPS).find(([, step]) => isSafe(plus(place, step))) ?? [];
  const [foe] = foes;
  if (isMarked(place) && dodge) tap(game, dodge);
  else if (stats.health < stats.mostHealth * 0.45 && pack.potion > 0) tap(game, '1');
  else if (foe?.far === 1 && foe.health > 18 && foe.stunned === 0 && pack.frost > 0) tap(game, '4');
  else if (foe?.health > 15 && pack.fire > 0) tap(game, '3', 'enter');
  else if (foe?.health > stats.attack && pack.knife > 0) tap(game, '2', 'enter');
  else if (!foe && tileAt(world, place) === 'stairs') tap(game, 'enter');
  else {
    tap(game, 'x');
    for (let turns = -1; turns !== game.saves.get(Run).turns; game.wait(0.05)) turns = game.saves.get(Run).turns;
  }
}

export function playUntil(game: TestGame, isDone: () => boolean = () => false): void {
  for (let moves = 0; game.saves.get(Run).status === 'going' && !isDone(); moves++) {
    if (moves > 2000) throw new Error(`The player is stuck:\n${game.text()}`);
    move(game);
  }
}
