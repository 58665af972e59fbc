import {
  Animation,
  Body,
  Collider,
  type Context,
  type DrawContext,
  type MapObject,
  Platformer,
  type Plugin,
  Position,
  type Recipe,
  Solid,
  Sprite,
  spawnMap,
  type TileMap,
  type Vector,
  type World,
} from 'ttycade';
import { assets } from './assets.ts';
import { Checkpoint, Coin, Goal, Hero, Lift, Progress, Respawn, Slime } from './state.ts';

/** How far the view may reach above a level, in a tall terminal. */
const SKY = 1000;

export function levelOf(world: World): TileMap {
  return assets.levels[world.resource(Progress).level];
}

function feetOf({ x, y, width, height }: MapObject): Vector {
  return { x: x + width / 2, y: y + height };
}

/** Something that stands on its position, with a box of the given size. */
function figure(feet: Vector, clip: string, width: number, height: number): Recipe {
  return [
    Position(feet),
    Sprite({ anchorX: 0.5, anchorY: 1 }),
    Animation({ clips: assets.sprites.clips, clip }),
    Collider({ x: -width / 2, y: -height, width, height }),
  ];
}

export function hero(feet: Vector): Recipe {
  return [Hero(), figure(feet, 'idle', 4, 7), Sprite({ z: 1 }), Platformer({ speed: 36, jumpHeight: 17 })];
}

function lift({ points: [start, end], properties }: MapObject): Recipe {
  const route = Lift({ toX: end.x, toY: end.y, seconds: Number(properties.seconds) });
  return [route, Position(start), Sprite({ image: assets.lift }), Collider(), Solid()];
}

function build({ world, camera, tweens }: Context): void {
  const map = levelOf(world);
  spawnMap(world, map, {
    hero: (object) => hero(feetOf(object)),
    slime: (object) => [
      Slime({ homeX: object.x }),
      figure(feetOf(object), 'slime', 6, 4),
      Body({ gravity: 200, stopsAtEdges: true }),
    ],
    coin: (object) => [Coin(), figure(feetOf(object), 'coin', 5, 5)],
    // As tall as a jump, so that neither can be missed.
    checkpoint: (object) => [Checkpoint(), figure(feetOf(object), 'flag', 4, 24)],
    goal: (object) => [Goal(), figure(feetOf(object), 'star', 6, 24)],
    lift,
  });
  world.each([Lift, Position], ({ toX, toY, seconds }, position) => {
    tweens.to(position, { x: toX, y: toY }, { seconds, ease: 'sine-in-out', yoyo: true, repeat: Infinity });
  });
  camera.bounds = { ...map.bounds, y: -SKY, height: map.bounds.height + SKY };
  world.each([Hero, Position], (position) => Object.assign(world.resource(Respawn), position));
}

function followHero({ world, camera }: Context): void {
  const options = { deadZoneWidth: 8, deadZoneHeight: 16, smoothing: 0.12, offsetX: 6, offsetY: -6 };
  world.each([Hero], (entity) => camera.follow(entity, options));
  world.onAdd(Hero, (_, entity) => camera.follow(entity, options));
}

function paintSky({ world, screen }: DrawContext): void {
  screen.clear(levelOf(world).background);
}

/** The level that `Progress` names, with all that is in it. */
export const level: Plugin = {
  name: 'level',
  enter(context) {
    build(context);
    followHero(context);
  },
  draw: { run: paintSky, phase: 'background' },
};
