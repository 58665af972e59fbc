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
  optional,
  type PluginOf,
  quote,
  unknownName,
  type Value,
  type World,
  warn,
} from '@ttycade/core';
import { type Bitmap, Cells } from '@ttycade/graphics';
import { Sprite } from '../sprites/sprite.ts';
import { TextSprite } from '../sprites/text-sprite.ts';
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

/** A second way to call `Animation`. A wider type for its `clips` would break programs that read a frame as a `Bitmap`. */
type TextAnimation = (
  values: Partial<Omit<AnimationFields, 'clips'>> & { clips: Readonly<Record<string, Clip<Cells>>> },
) => Value<'component'>;

/**
 * Plays clips by setting the image of the entity's `Sprite`, or the cells of its `TextSprite` if the frames are
 * characters. That component is added if it is missing.
 *
 * @example
 * const hero = world.spawn(Position(), Animation({ clips: { idle, run } }));
 * world.get(hero, Animation).clip = 'run';
 */
export const Animation: TextAnimation & Component<AnimationFields> = defineComponent<AnimationFields>(
  'Animation',
  {
    clips: asReference(factory(() => ({}))),
    clip: '',
    speed: 1,
    elapsed: 0,
  },
  { looks: true },
) as TextAnimation & Component<AnimationFields>;

/** Sent when a clip that plays once is over, and each time that one which repeats comes round. */
export const AnimationEnded: EventType<{ entity: Entity; clip: string }> = defineEvent('AnimationEnded', {
  entity: NO_ENTITY,
  clip: '',
});

/** The clip that `elapsed` belongs to. */
const Playing = defineComponent('Playing', { clip: '' }, { looks: true });

/** Marks a clip of characters. It is not a field of `Playing`, which version 1 recordings check. */
const PlaysText = defineComponent('ttycade:PlaysText');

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
  const { frames }: Clip<Bitmap | Cells> = clips[clip];
  const first = frames[frameAt(clips[clip], elapsed).frame];
  if (frames.some((frame) => frame instanceof Cells !== frames[0] instanceof Cells))
    throw new Error(
      `Clip "${clip}" mixes images and characters. Make all its frames with art(), or all with textArt().`,
    );
  if (first instanceof Cells) world.add(entity, Playing({ clip }), PlaysText(), TextSprite({ cells: first }));
  else {
    world.remove(entity, PlaysText);
    world.add(entity, Playing({ clip }), Sprite({ image: first }));
  }
}

function animate({ world, time }: BaseContext): void {
  world.each(
    [Animation, Playing, optional(Sprite), optional(TextSprite)],
    (animation, playing, sprite, text, entity) => {
      // Taking the sprite away stops the animation.
      if (!(world.has(entity, PlaysText) ? text : sprite)) return;
      const clip: Clip<Bitmap | Cells> = animation.clips[animation.clip];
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
      const picture = clip.frames[frame];
      if (text && picture instanceof Cells) text.cells = picture;
      else if (sprite && !(picture instanceof Cells)) sprite.image = picture ?? sprite.image;
      if (ends > endsBefore) world.emit(AnimationEnded({ entity, clip: animation.clip }));
    },
  );
}

export const animations: PluginOf<BaseContext, unknown> = {
  name: 'animations',
  enter: ({ world }) => world.onAdd(Animation, (animation, entity) => start(world, entity, animation)),
  systems: [{ name: 'ttycade:animate', run: animate, phase: 'late' }],
};
