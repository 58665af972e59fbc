import { type Context, defineResource, defineSave, type Entity, Position, sfx, Velocity, vec } from 'ttycade';
import { Enemy, Rock, scatterRocks, sendSaucer, spawnRock } from './enemies.ts';
import { launchShip, Ship, Shot } from './ship.ts';
import { beats, cracks } from './sounds.ts';
import { Fleeting, Hull, sizeOf, throwSparks, wayBetween, zoomOf } from './space.ts';

export const WAVES = 5;
const POINTS_FOR_A_SHIP = 4000;

export const Mission = defineResource('Mission', { score: 0, ships: 3, wave: 0, banner: '', won: false });
export const Best = defineSave('best', { score: 0 });

export function startMission(context: Context): void {
  const { world, scripts, random, audio } = context;
  const mission = world.resource(Mission);

  scripts.run(function* waves() {
    while (mission.wave < WAVES) {
      mission.wave++;
      mission.banner = mission.wave === WAVES ? 'LAST WAVE' : `WAVE ${mission.wave}`;
      yield 1.5;
      mission.banner = '';
      scatterRocks(context, 2 + mission.wave, 0.9 + mission.wave * 0.1);
      yield () => !world.first([Enemy]) && mission.ships > 0;
      audio.play(sfx.select);
      yield 1;
    }
    mission.won = true;
    mission.banner = 'ALL CLEAR';
    yield 2;
    finish(context);
  });

  scripts.run(function* ships() {
    while (mission.ships > 0) {
      launchShip(context);
      yield () => !world.first([Ship]);
      yield 1.8;
    }
    finish(context);
  });

  scripts.run(function* saucers() {
    while (true) {
      yield random.float(14, 22);
      if (world.first([Rock])) sendSaucer(context, 0.6 / mission.wave);
    }
  });

  // The fewer rocks are left, the faster it beats.
  scripts.run(function* heartbeat() {
    for (let beat = 0; ; beat++) {
      yield () => world.query([Rock]).length > 0;
      audio.play(beats[beat % 2]);
      yield Math.min(0.9, 0.25 + world.query([Rock]).length * 0.08);
    }
  });
}

export function collide(context: Context): void {
  const { world, view } = context;
  const size = sizeOf(view);
  const enemyAt = (entity: Entity, radius: number): Entity | undefined =>
    world.query([Enemy]).find((enemy) => {
      const way = wayBetween(world.get(entity, Position), world.get(enemy, Position), size);
      return vec.length(way) < radius + world.get(enemy, Hull).radius;
    });

  // Close calls go the player's way: a shot hits wider than it looks, and the ship narrower.
  world.each([Shot], (shot) => {
    const enemy = enemyAt(shot, 1.5);
    if (enemy === undefined) return;
    world.despawn(shot);
    destroy(context, enemy);
  });
  world.each([Ship], ({ shield }, ship) => {
    const enemy = enemyAt(ship, 1.5);
    if (enemy === undefined || shield > 0) return;
    wreck(context, ship);
    destroy(context, enemy);
  });
}

function destroy(context: Context, enemy: Entity): void {
  const { world, audio, random } = context;
  const at = { ...world.get(enemy, Position) };
  const heading = vec.angle(world.get(enemy, Velocity));
  const { color, radius } = world.get(enemy, Hull);
  const { size, pace } = world.has(enemy, Rock) ? world.get(enemy, Rock) : { size: 0, pace: 0 };
  award(context, world.get(enemy, Enemy).points);
  world.despawn(enemy);
  throwSparks(context, at, color, radius * 3);
  audio.play(cracks[size]);
  if (size === 0) return;
  for (const side of [-1, 1]) spawnRock(context, at, size - 1, pace, heading + side * random.float(0.6, 1.4));
}

function award({ world, saves, audio }: Context, points: number): void {
  const mission = world.resource(Mission);
  if ((mission.score % POINTS_FOR_A_SHIP) + points >= POINTS_FOR_A_SHIP) {
    mission.ships++;
    audio.play(sfx.powerUp);
  }
  mission.score += points;
  saves.get(Best).score = Math.max(saves.get(Best).score, mission.score);
}

/** Each line of the ship tumbles away by itself. */
function wreck(context: Context, ship: Entity): void {
  const { world, random, audio, camera, view } = context;
  const [hull, at] = [world.get(ship, Hull), world.get(ship, Position)];
  for (const line of hull.lines) {
    const piece = Hull({ ...hull, lines: [line], spin: random.float(-4, 4) });
    const away = vec.rotate(vec.add(line[0], line[line.length - 1]), hull.angle);
    world.spawn(piece, Position(at), Velocity(vec.scale(away, 8)), Fleeting({ seconds: random.float(1, 1.6) }));
  }
  throwSparks(context, at, hull.color, 45);
  camera.shake(3 * zoomOf(view), 0.4);
  audio.play(sfx.explosion);
  world.resource(Mission).ships--;
  world.despawn(ship);
}

function finish({ world, audio, scenes }: Context): void {
  const mission = world.resource(Mission);
  audio.play(mission.won ? sfx.win : sfx.lose);
  scenes.push('over', Mission(mission));
}
