// The JSON that Aseprite and TexturePacker write. They agree on frames, and differ in how they name animations.
import * as v from 'valibot';

const whole = (least: number): v.GenericSchema<number> => v.pipe(v.number(), v.integer(), v.minValue(least));
const SIZE = { w: whole(0), h: whole(0) };

const FRAME = v.object({
  filename: v.optional(v.string()),
  /** Where it lies in the image. The size is the one from before any rotation. */
  frame: v.object({ x: whole(0), y: whole(0), ...SIZE }),
  rotated: v.optional(v.boolean()),
  /** Where it lay in its source before the transparent edges were trimmed. */
  spriteSourceSize: v.optional(
    v.object({ x: v.number(), y: v.number(), w: v.optional(v.number()), h: v.optional(v.number()) }),
  ),
  sourceSize: v.optional(v.object(SIZE)),
  duration: v.optional(v.pipe(v.number(), v.minValue(0))),
});

const TAG = v.object({
  name: v.string(),
  from: whole(0),
  to: whole(0),
  direction: v.optional(v.picklist(['forward', 'reverse', 'pingpong', 'pingpong_reverse']), 'forward'),
  /** Aseprite writes this number as a string. */
  repeat: v.optional(v.pipe(v.union([v.string(), v.number()]), v.transform(Number), whole(0)), 0),
});

export const ATLAS = v.object({
  frames: v.lazy((frames) => (Array.isArray(frames) ? v.array(FRAME) : v.record(v.string(), FRAME))),
  animations: v.optional(v.record(v.string(), v.pipe(v.array(v.string()), v.minLength(1))), {}),
  meta: v.optional(
    v.object({
      image: v.optional(v.string()),
      size: v.optional(v.object(SIZE)),
      frameTags: v.optional(v.array(TAG), []),
    }),
    {},
  ),
});

export type Atlas = v.InferOutput<typeof ATLAS>;
export type AtlasFrame = v.InferOutput<typeof FRAME>;
export type Tag = v.InferOutput<typeof TAG>;
