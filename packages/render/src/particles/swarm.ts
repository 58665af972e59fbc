import {
  type BaseContext,
  createRandom,
  defineComponent,
  defineResource,
  type PluginOf,
  Position,
  quote,
  type Random,
  type Vector,
  type World,
  warn,
} from '@ttycade/core';
import { type Bitmap, type Color, mix } from '@ttycade/graphics';
import { Burst, Emitter, type ParticleStyle } from './particles.ts';

const MOST_PARTICLES = 50_000;
const RAMP_STEPS = 16;

interface Particle extends Vector {
  speedX: number;
  speedY: number;
  age: number;
  /** Its place when sorting by y. Smoke that rises from a fire is no farther away than the fire. */
  readonly startY: number;
  readonly seconds: number;
  readonly gravity: number;
  readonly drag: number;
  readonly size: number;
  readonly ramp: readonly number[];
}

/** Particles are not entities: there are many, and nothing asks about one. They are kept by z, to be drawn together. */
export const Swarms = defineResource('Swarms', { byDepth: new Map<number, Particle[]>(), count: 0 }, { looks: true });

/** The part of a particle that an emitter has left over. */
// Version 1 recordings hash the name in quotes.
const Remainder = defineComponent('Owed', { particles: 0 }, { looks: true });

/** With the colours that each was made from, since a list may be changed in place. */
const ramps = new WeakMap<readonly Color[], { readonly colors: readonly Color[]; readonly ramp: readonly number[] }>();

function rampOf(colors: readonly Color[]): readonly number[] {
  if (!Array.isArray(colors) || colors.length === 0) throw new Error("Particles need a list of colours: ['gold'].");
  const known = ramps.get(colors);
  if (known?.colors.length === colors.length && known.colors.every((color, at) => color === colors[at]))
    return known.ramp;
  const ramp = Array.from({ length: RAMP_STEPS }, (_, step) => {
    const along = (step / RAMP_STEPS) * (colors.length - 1);
    return mix(colors[Math.floor(along)], colors[Math.ceil(along)], along % 1);
  });
  ramps.set(colors, { colors: [...colors], ramp });
  return ramp;
}

const FINITE = ['speed', 'variety', 'angle', 'spread', 'width', 'height', 'gravity', 'size'] as const;
/** These may be infinite: a life without end, a dead stop, in front of everything. */
const NUMERIC = ['seconds', 'drag', 'z'] as const;

function warnOf(field: string, value: number): void {
  warn(`The ${field} of a Burst or an Emitter must be a finite number, not ${quote(value)}. Look for a division by 0.`);
}

function checkRelease({ x, y }: Vector, count: number, style: ParticleStyle): void {
  for (const field of FINITE) if (!Number.isFinite(style[field])) warnOf(field, style[field]);
  for (const field of NUMERIC) if (Number.isNaN(style[field])) warnOf(field, style[field]);
  if (!Number.isFinite(x + y)) warnOf('position', x + y);
  if (Number.isNaN(count)) warnOf('count', count);
}

function release(world: World, random: Random, at: Vector, count: number, style: ParticleStyle): void {
  checkRelease(at, count, style);
  const swarms = world.resource(Swarms);
  const swarm = swarms.byDepth.get(style.z) ?? [];
  swarms.byDepth.set(style.z, swarm);
  const { gravity, drag, size, variety, spread, width, height } = style;
  const ramp = rampOf(style.colors);
  for (let made = 0; made < count && swarms.count < MOST_PARTICLES; made++, swarms.count++) {
    const angle = style.angle + random.float(-spread, spread) / 2;
    const speed = style.speed * random.float(1 - variety, 1);
    const [x, y] = [at.x + random.float(-width, width) / 2, at.y + random.float(-height, height) / 2];
    const seconds = style.seconds * random.float(1 - variety, 1);
    swarm.push({
      x,
      y,
      speedX: Math.cos(angle) * speed,
      speedY: Math.sin(angle) * speed,
      age: 0,
      startY: y,
      seconds,
      gravity,
      drag,
      size,
      ramp,
    });
  }
}

const SEEDS = 2 ** 32;
/** As many as fit beside a seed in an exact number. */
const TICKS = 2 ** 21;

/** Gives each style its source for this tick. A seed's stream is made anew each tick, so none has to be kept. */
function sourcesFor(tick: number, shared: Random): (style: ParticleStyle) => Random {
  let streams: Map<number, Random> | undefined;
  return ({ seed }) => {
    if (seed === undefined) return shared;
    if (!Number.isFinite(seed)) warnOf('seed', seed);
    streams ??= new Map();
    const stream = streams.get(seed) ?? createRandom((tick % TICKS) * SEEDS + (seed >>> 0));
    streams.set(seed, stream);
    return stream;
  };
}

function moveParticles({ world, random, time: { delta, tick } }: BaseContext): void {
  const sourceOf = sourcesFor(tick, random);
  const swarms = world.resource(Swarms);
  for (const [z, swarm] of swarms.byDepth) {
    let alive = 0;
    for (const particle of swarm) {
      particle.age += delta;
      if (!(particle.age < particle.seconds)) continue;
      const kept = particle.drag === 0 ? 1 : Math.exp(-particle.drag * delta);
      particle.speedX *= kept;
      particle.speedY = particle.speedY * kept + particle.gravity * delta;
      particle.x += particle.speedX * delta;
      particle.y += particle.speedY * delta;
      swarm[alive++] = particle;
    }
    swarms.count -= swarm.length - alive;
    swarm.length = alive;
    if (alive === 0) swarms.byDepth.delete(z);
  }
  for (const burst of world.events(Burst)) release(world, sourceOf(burst), burst, burst.count, burst);
  world.each([Position, Emitter, Remainder], (position, emitter, remainder) => {
    if (Number.isNaN(emitter.rate)) warnOf('rate', emitter.rate);
    // Neither NaN nor Infinity may reach the remainder, where it would stop the emitter for good.
    remainder.particles += Math.min(Math.max(0, emitter.rate) * delta || 0, Number.MAX_SAFE_INTEGER);
    if (remainder.particles >= 1) release(world, sourceOf(emitter), position, Math.floor(remainder.particles), emitter);
    remainder.particles %= 1;
  });
}

/** The particles by the row of pixels in which they started. */
export function byStartingRow(swarm: readonly Particle[]): Map<number, Particle[]> {
  const rows = new Map<number, Particle[]>();
  for (const particle of swarm) {
    const y = Math.floor(particle.startY) || 0;
    const row = rows.get(y);
    if (row) row.push(particle);
    else rows.set(y, [particle]);
  }
  return rows;
}

export function drawSwarm(pixels: Bitmap, swarm: readonly Particle[], origin: Vector): void {
  for (const { x, y, size, ramp, age, seconds } of swarm) {
    const color = ramp[Math.floor((age / seconds) * RAMP_STEPS) || 0];
    const half = Math.floor(size / 2);
    pixels.fillRect(x - origin.x - half, y - origin.y - half, size, size, color);
  }
}

export const particles: PluginOf<BaseContext, unknown> = {
  name: 'particles',
  enter: ({ world }) => world.onAdd(Emitter, (_, entity) => world.add(entity, Remainder())),
  systems: [{ name: 'ttycade:moveParticles', run: moveParticles, phase: 'late' }],
};
