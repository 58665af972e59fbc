import {
  Burst,
  Collider,
  type Context,
  clamp,
  defineComponent,
  defineResource,
  defineSave,
  Filters,
  flash,
  Position,
  type Recipe,
  Sprite,
  sfx,
  shake,
  Velocity,
} from 'ttycade';
import { boat, COLORS, SEA_LEVEL, star, twinkle, WIDTH } from './look.ts';

const MARGIN = 6;

// A component is data on an entity. Its defaults give its type; with none, it is a tag.
export const Boat = defineComponent('Boat', { speed: 55 });
export const Star = defineComponent('Star');

// A resource is data of a whole scene. A save lasts from one run to the next, and is written for you.
export const Round = defineResource('Round', { score: 0, lives: 3 });
export const Best = defineSave('best', { score: 0 });

export function launchBoat({ world }: Context): void {
  world.spawn(
    Boat(),
    Position({ x: WIDTH / 2, y: SEA_LEVEL + 1 }),
    Sprite({ image: boat, anchorX: 0.5, anchorY: 1 }),
    Collider(),
  );
}

/** A recipe lists the components of one kind of entity. */
export function fallingStar(x: number, speed: number): Recipe {
  return [
    Star(),
    Position({ x, y: -3 }),
    Velocity({ y: speed }),
    Sprite({ image: star, anchorX: 0.5, anchorY: 0.5 }),
    Filters([twinkle()]),
    Collider(),
  ];
}

// The rest are systems: functions that a scene runs every tick, in the order of its list.

export function steer({ world, input, time }: Context): void {
  world.each([Boat, Position], ({ speed }, position) => {
    const step = input.axis('left', 'right') * speed * time.delta;
    position.x = clamp(position.x + step, MARGIN, WIDTH - MARGIN);
  });
}

export function dropStar({ world, random }: Context): void {
  const speed = 14 + world.resource(Round).score;
  world.spawn(fallingStar(random.int(MARGIN, WIDTH - MARGIN), speed));
}

export function catchStars({ world, physics, filters, audio }: Context): void {
  for (const [catcher, caught] of physics.entered(Boat, Star)) {
    world.emit(Burst({ ...world.get(caught, Position), count: 16, colors: ['white', COLORS.gold, 'transparent'] }));
    world.despawn(caught);
    filters.add(catcher, flash(COLORS.gold), 0.1);
    audio.play(sfx.coin);
    world.resource(Round).score++;
  }
}

export function sinkStars({ world, filters }: Context): void {
  world.each([Star, Position], ({ x, y }, missed) => {
    if (y < SEA_LEVEL) return;
    world.emit(Burst({ x, y, count: 16, gravity: 60, colors: [COLORS.foam, 'transparent'] }));
    world.despawn(missed);
    filters.add('screen', shake(2), 0.25);
    world.resource(Round).lives--;
  });
}

export function keepScore({ world, scenes, saves }: Context): void {
  const round = world.resource(Round);
  const best = saves.get(Best);
  best.score = Math.max(best.score, round.score);
  if (round.lives <= 0) scenes.switch('title', Round(round));
}
