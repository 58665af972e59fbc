import { type BaseContext, clamp, type Input, type Rect, type Vector, warn } from '@ttycade/core';
import { Body, type BodyFields } from '../bodies/body.ts';
import type { PlacedTile } from '../colliders/tiles.ts';
import { Velocity } from '../motion.ts';
import type { Physics } from '../queries/physics.ts';
import { type Memory, Platformer, type PlatformerFields, PlatformerMemory } from './platformer.ts';

/** Falling faster than rising makes a jump feel firm. */
const FALL_GRAVITY = 1.25;
const CUT_JUMP_GRAVITY = 3;
const FALL_SPEED_LIMIT = 1.3;
/** Longer than the gap between auto-repeats. */
const REPEAT_SECONDS = 0.2;
const DROP_SECONDS = 0.1;
const NUMBERS = [
  'speed',
  'accelerationSeconds',
  'jumpHeight',
  'jumpSeconds',
  'coyoteSeconds',
  'bufferSeconds',
  'climbSpeed',
] as const;

interface Actor {
  readonly settings: PlatformerFields;
  readonly memory: Memory;
  readonly body: BodyFields;
  readonly velocity: Vector;
  readonly input: Input;
  readonly delta: number;
}

export function controlPlatformers({
  world,
  input,
  physics,
  time: { delta },
}: BaseContext & { physics: Physics }): void {
  world.each([Platformer, PlatformerMemory, Body, Velocity], (settings, memory, body, velocity, entity) => {
    check(settings);
    const actor = { settings, memory, body, velocity, input, delta };
    remember(actor);
    const isClimbing = climb(actor, physics.boxOf(entity), physics);
    settings.jumped = jump(actor, isClimbing);
    if (isClimbing && !settings.jumped) settings.state = 'climb';
    else {
      run(actor);
      fall(actor);
    }
  });
}

function check(settings: PlatformerFields): void {
  for (const name of NUMBERS) if (Number.isNaN(settings[name])) warn(`A Platformer's ${name} is NaN. Give a number.`);
  if (settings.jumpSeconds <= 0) warn(`A Platformer's jumpSeconds is ${settings.jumpSeconds}. It must be above 0.`);
}

function remember({ settings: { actions }, memory, body, velocity, input, delta }: Actor): void {
  const { left, right, up, down, jump } = actions;
  const isRepeating = [left, right].some((action) => input.repeated(action) && !input.pressed(action));
  const isStanding = body.onGround && velocity.y >= 0;
  memory.sinceGround = isStanding ? 0 : memory.sinceGround + delta;
  memory.sinceJumpPress = input.pressed(jump) ? 0 : memory.sinceJumpPress + delta;
  memory.sinceRepeat = isRepeating ? 0 : memory.sinceRepeat + delta;
  memory.sinceDrop += delta;
  // With no releases a key seems held long after a tap, so up and down serve as the brake.
  if (!input.hasReleases && (input.pressed(down) || (input.pressed(up) && !input.pressed(jump))))
    memory.isBraking = true;
  if (input.pressed(left) || input.pressed(right) || isRepeating) memory.isBraking = false;
}

function run({ settings, memory, body, velocity, input, delta }: Actor): void {
  const direction = memory.isBraking ? 0 : input.axis(settings.actions.left, settings.actions.right);
  const change = settings.accelerationSeconds > 0 ? (settings.speed / settings.accelerationSeconds) * delta : Infinity;
  velocity.x += clamp(direction * settings.speed - velocity.x, -change, change);
  if (direction !== 0) settings.facing = direction;
  // Only a key that is known to be down, by its auto-repeat, may walk the player off an edge.
  body.stopsAtEdges = !input.hasReleases && memory.sinceRepeat > REPEAT_SECONDS;
  const isRunning = direction !== 0 && body.wall !== direction;
  if (memory.sinceGround === 0) settings.state = isRunning ? 'run' : 'idle';
  else settings.state = velocity.y < 0 ? 'jump' : 'fall';
}

function jump({ settings, memory, velocity }: Actor, isClimbing: boolean): boolean {
  const hasFooting = isClimbing || memory.sinceGround <= settings.coyoteSeconds;
  // A jump just after a spring would only slow it.
  const isLaunched = velocity.y < -takeOffSpeed(settings);
  if (!hasFooting || (isLaunched && !isClimbing) || memory.sinceJumpPress > settings.bufferSeconds) return false;
  velocity.y = -takeOffSpeed(settings);
  memory.sinceGround = memory.sinceJumpPress = Number.MAX_SAFE_INTEGER;
  memory.isJumping = true;
  return true;
}

function fall({ settings, memory, body, velocity, input }: Actor): void {
  if (velocity.y >= 0) memory.isJumping = false;
  const isCut = memory.isJumping && input.hasReleases && !input.held(settings.actions.jump);
  const weight = velocity.y >= 0 ? FALL_GRAVITY : isCut ? CUT_JUMP_GRAVITY : 1;
  body.gravity = (takeOffSpeed(settings) / settings.jumpSeconds) * weight;
  body.maxFallSpeed = takeOffSpeed(settings) * FALL_SPEED_LIMIT;
  // Where down is the brake, it takes a second press, from a standstill, to drop.
  if (input.pressed(settings.actions.down) && (input.hasReleases || velocity.x === 0)) memory.sinceDrop = 0;
  body.dropsThrough = memory.sinceDrop < DROP_SECONDS;
}

/** Gives whether it is on a ladder. */
function climb({ settings, memory, body, velocity, input, delta }: Actor, box: Rect, physics: Physics): boolean {
  const { left, right, up, down } = settings.actions;
  const direction = input.axis(up, down);
  const wasClimbing = settings.state === 'climb';
  const stepsOff =
    wasClimbing &&
    (input.pressed(left) ||
      input.pressed(right) ||
      (direction === 0 && input.axis(left, right) !== 0 && !memory.isBraking));
  const grabs =
    input.repeated(up) ||
    input.repeated(down) ||
    (input.hasReleases && direction !== 0 && velocity.y >= 0 && input.axis(left, right) === 0);
  if (stepsOff || !(wasClimbing || grabs)) return false;
  // Going down, it is the ladder underfoot that counts, so that one can be entered at its top and left at its foot.
  const reach = direction > 0 && body.onGround ? { ...box, y: box.y + box.height, height: 0 } : box;
  const ladder = physics.tiles(reach).find(isLadder);
  if (!ladder) {
    if (wasClimbing) velocity.y = 0;
    return false;
  }
  const offCenter = ladder.x + ladder.width / 2 - (box.x + box.width / 2);
  velocity.x = clamp(offCenter / (delta || 1), -settings.speed, settings.speed);
  velocity.y = direction * settings.climbSpeed;
  body.gravity = 0;
  // It passes through the ladder's top, but not through a one-way platform at its foot.
  const below = { ...box, y: box.y + box.height + velocity.y * delta, height: 0 };
  body.dropsThrough = direction < 0 || physics.tiles(below).some(isLadder);
  body.stopsAtEdges = false;
  return true;
}

function isLadder({ tile }: PlacedTile): boolean {
  return tile.collision === 'ladder';
}

function takeOffSpeed({ jumpHeight, jumpSeconds }: PlatformerFields): number {
  return (2 * jumpHeight) / jumpSeconds;
}
