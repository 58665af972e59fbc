import {
  Animation,
  Body,
  Burst,
  blink,
  type Context,
  type Entity,
  Platformer,
  Position,
  Sprite,
  sfx,
  Velocity,
  type World,
} from 'ttycade';
import { assets } from './assets.ts';
import { hero } from './level.ts';
import { squash } from './sounds.ts';
import { Best, Checkpoint, Coin, Goal, Hero, Progress, Respawn, Slime } from './state.ts';

const SLIME_SPEED = 9;
/** A slime keeps near home, so that it never waits where a jump must land. */
const SLIME_RANGE = 10;
const STOMP_BOUNCE = 70;
const COINS_FOR_A_LIFE = 20;
const SAFE_SECONDS = 1.5;

function sparkle(world: World, entity: Entity, color: string, count: number): void {
  const { x, y } = world.get(entity, Position);
  world.emit(Burst({ x, y: y - 2, count, speed: 26, seconds: 0.45, gravity: 40, colors: ['white', color, color] }));
}

export function dressHero({ world }: Context): void {
  world.each([Platformer, Animation, Sprite, Velocity], ({ state, facing }, animation, sprite, velocity) => {
    animation.clip = state;
    animation.speed = state === 'climb' && velocity.y === 0 ? 0 : 1;
    sprite.flipX = facing < 0;
  });
}

export function patrol({ world }: Context): void {
  world.each([Slime, Body, Position, Velocity, Sprite], (slime, body, { x }, velocity, sprite) => {
    if (body.wall === slime.direction || (x - slime.homeX) * slime.direction > SLIME_RANGE) slime.direction *= -1;
    velocity.x = slime.direction * SLIME_SPEED;
    sprite.flipX = slime.direction < 0;
  });
}

export function collectCoins({ world, saves, audio, physics }: Context): void {
  const progress = world.resource(Progress);
  const best = saves.get(Best);
  for (const [, coin] of physics.entered(Hero, Coin)) {
    sparkle(world, coin, 'gold', 6);
    world.despawn(coin);
    progress.coins++;
    if (progress.coins % COINS_FOR_A_LIFE === 0) progress.lives++;
    audio.play(progress.coins % COINS_FOR_A_LIFE === 0 ? sfx.powerUp : sfx.coin);
    best.coins = Math.max(best.coins, progress.coins);
  }
}

export function raiseFlags({ world, audio, physics }: Context): void {
  for (const [, flag] of physics.entered(Hero, Checkpoint)) {
    world.remove(flag, Checkpoint);
    world.get(flag, Animation).clip = 'raised';
    Object.assign(world.resource(Respawn), world.get(flag, Position));
    sparkle(world, flag, 'springgreen', 12);
    audio.play(sfx.select);
  }
}

export function meetSlimes(context: Context): void {
  const { world, physics, timers, filters } = context;
  for (const [player, slime] of physics.touching(Hero, Slime)) {
    const velocity = world.get(player, Velocity);
    if (velocity.y > 0) {
      velocity.y = -STOMP_BOUNCE;
      world.remove(slime, Slime);
      world.add(slime, Animation({ clip: 'squashed' }), Velocity({ x: 0 }));
      sparkle(world, slime, 'orchid', 8);
      context.audio.play(squash);
      timers.after(0.4, () => world.despawn(slime));
    } else if (!filters.has(player, blink)) perish(context, player);
  }
}

export function meetHazards(context: Context): void {
  const { world, physics } = context;
  world.each([Hero, Position], ({ x, y }, player) => {
    // Less than the whole body, so that brushing the tip of a spike is forgiven.
    const touched = physics.tiles({ x: x - 0.5, y: y - 2, width: 1, height: 0 });
    if (touched.some(({ tile }) => tile.class === 'spikes' || tile.class === 'water')) perish(context, player);
  });
}

export function reachGoal({ world, audio, physics, timers, scenes }: Context): void {
  for (const [player, goal] of physics.entered(Hero, Goal)) {
    const progress = world.resource(Progress);
    const level = progress.level + 1;
    sparkle(world, goal, 'gold', 40);
    audio.play(sfx.win);
    world.despawn(goal);
    for (const component of [Hero, Platformer]) world.remove(player, component);
    world.add(player, Velocity({ x: 0, y: -60 }), Animation({ clip: 'jump' }));
    timers.after(1, () => {
      if (level < assets.levels.length) scenes.switch('play', Progress({ ...progress, level }));
      else scenes.switch('ending', Progress(progress));
    });
  }
}

/** The hero is thrown up and falls off the screen, and another takes over at the last checkpoint. */
function perish({ world, audio, camera, timers, tweens, scenes, filters }: Context, player: Entity): void {
  const progress = world.resource(Progress);
  progress.lives--;
  const ghost = world.spawn(Position(world.get(player, Position)), Sprite(world.get(player, Sprite)));
  world.add(ghost, Velocity({ y: -70 }), Animation({ clips: assets.sprites.clips, clip: 'hurt' }));
  world.despawn(player);
  tweens.to(world.get(ghost, Velocity), { y: 200 }, { seconds: 1.1 });
  camera.shake(2, 0.3);
  audio.play(sfx.lose);
  timers.after(1.1, () => {
    world.despawn(ghost);
    if (progress.lives === 0) scenes.push('over', Progress(progress));
    else filters.add(world.spawn(hero(world.resource(Respawn))), blink(), SAFE_SECONDS);
  });
}
