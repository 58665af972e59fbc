import { type Bindings, type Context, defineComponent, Position, Velocity, vec } from 'ttycade';
import { COLORS, SHIP, SHOT } from './look.ts';
import { rumble, zap } from './sounds.ts';
import { Fleeting, Hull, sizeOf } from './space.ts';

const TURN_SPEED = 4.2;
const THRUST = 75;
const DRAG = 1.1;
const BRAKING = 5;
const RELOAD_SECONDS = 0.2;
export const SHOT_SPEED = 125;

/** `shield` and `reload` are the seconds that are left of each. */
export const Ship = defineComponent('Ship', { shield: 3, reload: 0, thrusting: false });
export const Shot = defineComponent('Shot');

/** Where a terminal reports no key releases, only one key can be held. So there, thrust and fire stay on. */
export const bindings: Bindings = {
  left: { keys: ['left', 'a'], tapSeconds: 0.08 },
  right: { keys: ['right', 'd'], tapSeconds: 0.08 },
  thrust: { keys: ['up', 'w'], latch: { until: ['brake'] } },
  brake: ['down', 's'],
  fire: { keys: ['space'], latch: { until: ['x'] } },
};

export function launchShip({ world, view, input }: Context): void {
  input.unlatch('thrust');
  const hull = Hull({ lines: SHIP, color: COLORS.ship, radius: 4, angle: -Math.PI / 2 });
  world.spawn(Ship(), hull, Position(vec.scale(sizeOf(view), 0.5)), Velocity());
}

export function fly({ world, input, time }: Context): void {
  world.each([Ship, Hull, Velocity], (ship, hull, velocity) => {
    // A turn starts slowly, so that a tap is fine enough to aim with.
    const turn = input.axis('left', 'right') * TURN_SPEED;
    hull.spin += (turn - hull.spin) * (turn === 0 ? 30 : 14) * time.delta;
    ship.thrusting = input.held('thrust');
    ship.shield -= time.delta;
    const kept = 1 - (input.held('brake') && !ship.thrusting ? BRAKING : DRAG) * time.delta;
    const push = vec.fromAngle(hull.angle, ship.thrusting ? THRUST * time.delta : 0);
    Object.assign(velocity, vec.add(vec.scale(velocity, kept), push));
  });
}

export function shoot({ world, input, time, audio }: Context): void {
  world.each([Ship, Hull, Position], (ship, { angle, radius }, position) => {
    ship.reload -= time.delta;
    // Quick taps fire faster than a hold does.
    if (input.pressed('fire')) ship.reload -= RELOAD_SECONDS / 2;
    if (!input.held('fire') || ship.reload > 0) return;
    ship.reload = RELOAD_SECONDS;
    audio.play(zap);
    world.spawn(
      Shot(),
      Hull({ lines: SHOT, color: 'white', radius: 1.5, angle }),
      Position(vec.add(position, vec.fromAngle(angle, radius * 1.5))),
      Velocity(vec.fromAngle(angle, SHOT_SPEED)),
      Fleeting({ seconds: 0.6 }),
    );
  });
}

export function roar({ world, audio }: Context): void {
  if (world.first([Ship])?.[0].thrusting) audio.play(rumble);
}
