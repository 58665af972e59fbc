import {
  Animation,
  Burst,
  Collider,
  type Context,
  clamp,
  defineComponent,
  defineResource,
  defineSave,
  type Entity,
  Filters,
  flash,
  outline,
  Position,
  type Recipe,
  rotate,
  Sprite,
  sfx,
  shake,
  Velocity,
} from 'ttycade';
import { assets } from './assets.ts';
import { GROUND, WIDTH } from './scenery.ts';
import { chime, wingbeat } from './sounds.ts';

const SPEED = 24;
const GRAVITY = 150;
const FLAP_SPEED = 46;
const GAP = 20;
const PIPE_SPACING = 38;
/** The farthest that one gap lies above or below the last: little enough that each can be reached. */
const MOST_CLIMB = 11;

export const Bird = defineComponent('Bird');
export const Pipe = defineComponent('Pipe');
export const Gate = defineComponent('Gate');
export const Flight = defineResource('Flight', { state: 'ready' as 'ready' | 'flying' | 'falling', score: 0 });
export const Best = defineSave('best', { score: 0 });
const NextGate = defineResource('NextGate', { x: 0, y: GROUND / 2 });

/** Hovers on the spot, with the camera a little ahead of it. */
export function hatch({ world, camera, tweens, view }: Context): void {
  const bird = world.spawn(
    Bird(),
    Position({ x: 20, y: 19 }),
    Velocity({ x: SPEED }),
    Sprite({ anchorX: 0.5, anchorY: 0.5, z: 2 }),
    Animation({ clips: assets.bird.clips }),
    Filters([rotate(0), outline('#231a2e')]),
    Collider({ x: -3, y: -2, width: 7, height: 5 }),
  );
  tweens.to(world.get(bird, Position), { y: 22 }, { seconds: 0.5, ease: 'sine-in-out', yoyo: true, repeat: Infinity });
  camera.bounds = { x: 0, y: 0, width: Infinity, height: view.height };
  camera.follow(bird, { offsetX: WIDTH / 4 });
}

export function flap({ world, audio, tweens }: Context): void {
  const flight = world.resource(Flight);
  if (flight.state === 'falling') return;
  world.each([Bird, Position, Velocity], (position, velocity) => {
    if (flight.state === 'ready') {
      tweens.stop(position);
      world.resource(NextGate).x = position.x + WIDTH;
    }
    velocity.y = -FLAP_SPEED;
  });
  flight.state = 'flying';
  audio.play(wingbeat);
}

export function fly(context: Context): void {
  const { world, time, filters } = context;
  world.each([Bird, Position, Velocity], (position, velocity, bird) => {
    velocity.y += GRAVITY * time.delta;
    position.y = Math.max(position.y, 0);
    // A few fixed tilts look steadier than a new angle in every frame.
    filters.get(bird, rotate).angle = Math.round(clamp(velocity.y / 35, -1, 3)) * (Math.PI / 8);
    if (position.y >= GROUND - 4 && velocity.y > 0) land(context, bird);
  });
}

function pipe(x: number, y: number, hangs: boolean): Recipe {
  return [Pipe(), Position({ x, y }), Sprite({ image: assets.pipe, flipY: hangs, anchorY: hangs ? 1 : 0 }), Collider()];
}

export function layPipes({ world, random, camera }: Context): void {
  const next = world.resource(NextGate);
  if (next.x > camera.x + WIDTH + 1) return;
  const [x, y] = [Math.ceil(next.x), next.y];
  world.spawn(pipe(x, y - GAP / 2, true));
  world.spawn(pipe(x, y + GAP / 2, false));
  world.spawn(Gate(), Position({ x: x + assets.pipe.width, y: y - GAP / 2 }), Collider({ width: 1, height: GAP }));
  next.x += PIPE_SPACING;
  next.y = random.int(Math.max(GAP / 2 + 4, y - MOST_CLIMB), Math.min(GROUND - GAP / 2 - 4, y + MOST_CLIMB));
}

export function clearPipes({ world, camera }: Context): void {
  world.each([Pipe, Position], ({ x }, entity) => {
    if (x + assets.pipe.width < camera.x) world.despawn(entity);
  });
}

export function meetPipes(context: Context): void {
  const { world, physics } = context;
  for (const [, gate] of physics.entered(Bird, Gate)) {
    world.despawn(gate);
    world.resource(Flight).score++;
    context.audio.play(chime);
  }
  for (const [bird] of physics.entered(Bird, Pipe)) crash(context, bird);
}

function crash({ world, audio, filters }: Context, bird: Entity): void {
  world.resource(Flight).state = 'falling';
  world.remove(bird, Collider);
  world.add(bird, Velocity({ x: 0, y: -20 }), Animation({ speed: 0 }));
  world.emit(Burst({ ...world.get(bird, Position), count: 14, gravity: 40, colors: ['#ffe3c2', '#e8453c'], z: 3 }));
  filters.add('screen', flash(), 0.07);
  filters.add('screen', shake(3), 0.35);
  audio.play(sfx.hit);
}

function land(context: Context, bird: Entity): void {
  const { world, saves, timers, scenes } = context;
  const flight = world.resource(Flight);
  if (flight.state === 'flying') crash(context, bird);
  world.remove(bird, Velocity);
  const best = saves.get(Best);
  best.score = Math.max(best.score, flight.score);
  timers.after(0.6, () => scenes.push('over', Flight(flight)));
}
