import {
  asReference,
  type BaseContext,
  type Component,
  defineComponent,
  defineEvent,
  type Entity,
  type EventType,
  factory,
  NO_ENTITY,
  type PluginOf,
  quote,
  unknownName,
  type World,
  warn,
} from '@ttycade/core';
import { Sprite } from '../sprites/sprite.ts';
import { type Clip, checkClip, frameAt } from './clip.ts';

export interface AnimationFields {
  clips: Readonly<Record<string, Clip>>;
  /** The clip that plays: the first unless given. Setting another starts it; setting the same one changes nothing. */
  clip: string;
  /** 1 is as drawn, and 0 holds the frame. */
  speed: number;
  /** Seconds into the clip. Set it to 0 to start again. */
  elapsed: number;
}

/**
 * Plays clips by setting the image of the entity's `Sprite`, which is added if it is missing.
 *
 * @example
 * const hero = world.spawn(Position(), Animation({ clips: { idle, run } }));
 * world.get(hero, Animation).clip = 'run';
 */
export const Animation: Component<AnimationFields> = defineComponent<AnimationFields>(
  'Animation',
  {
    clips: asReference(factory(() => ({}))),
    clip: '',
    speed: 1,
    elapsed: 0,
  },
  { looks: true },
);

/** Sent when a clip that plays once is over, and each time that one which repeats comes round. */
export const AnimationEnded: EventType<{ entity: Entity; clip: string }> = defineEvent('AnimationEnded', {
  entity: NO_ENTITY,
  clip: '',
});

/** The clip that `elapsed` belongs to. */
const Playing = defineComponent('Playing', { clip: '' }, { looks: true });

/** Gives 0 in place of NaN or Infinity, which would stay in `elapsed` for good. */
function finite(field: 'speed' | 'elapsed', value: number): number {
  if (Number.isFinite(value)) return value;
  warn(`An Animation's ${field} must be a finite number, not ${quote(value)}. Look for a division by 0.`);
  return 0;
}

function start(world: World, entity: Entity, animation: AnimationFields): void {
  const names = Object.keys(animation.clips);
  animation.clip ||= names[0] ?? '';
  const { clips, clip, elapsed } = animation;
  if (!names.includes(clip)) throw new Error(unknownName('clip', clip, names));
  checkClip(clip, clips[clip]);
  world.add(entity, Playing({ clip }), Sprite({ image: clips[clip].frames[frameAt(clips[clip], elapsed).frame] }));
}

function animate({ world, time }: BaseContext): void {
  world.each([Animation, Playing, Sprite], (animation, playing, sprite, entity) => {
    const clip = animation.clips[animation.clip];
    if (animation.clip !== playing.clip || !clip) {
      animation.elapsed = 0;
      start(world, entity, animation);
      return;
    }
    const before = finite('elapsed', animation.elapsed);
    const endsBefore = frameAt(clip, before).ends;
    animation.elapsed = Math.max(0, before + time.delta * finite('speed', animation.speed));
    const { frame, ends } = frameAt(clip, animation.elapsed);
    if (!Number.isFinite(ends))
      warn(`Clip ${quote(animation.clip)} cannot be played. It needs frames, and "seconds" above 0 for each.`);
    sprite.image = clip.frames[frame] ?? sprite.image;
    if (ends > endsBefore) world.emit(AnimationEnded({ entity, clip: animation.clip }));
  });
}

export const animations: PluginOf<BaseContext, unknown> = {
  name: 'animations',
  enter: ({ world }) => world.onAdd(Animation, (animation, entity) => start(world, entity, animation)),
  systems: [{ name: 'ttycade:animate', run: animate, phase: 'late' }],
};
