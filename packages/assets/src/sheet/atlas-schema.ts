// The JSON that Aseprite and TexturePacker write. They agree on frames, and differ in how they name animations.
import * as v from 'valibot';
import { DIRECTIONS, type Tag } from '../image/aseprite/document.ts';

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
  /** A packed polygon: its points in the image, and which three of them make each triangle. Other forms are passed over. */
  verticesUV: v.fallback(v.optional(v.array(v.pipe(v.array(v.number()), v.length(2)))), undefined),
  triangles: v.fallback(v.optional(v.array(v.pipe(v.array(whole(0)), v.length(3)))), undefined),
  duration: v.optional(v.pipe(v.number(), v.minValue(0))),
});

const TAG = v.object({
  name: v.string(),
  from: whole(0),
  to: whole(0),
  direction: v.optional(v.picklist(DIRECTIONS), 'forward'),
  /** Aseprite writes this number as a string. */
  repeat: v.optional(v.pipe(v.union([v.string(), v.number()]), v.transform(Number), whole(0)), 0),
});

const FRAMES = v.lazy((frames) => (Array.isArray(frames) ? v.array(FRAME) : v.record(v.string(), FRAME)));
const ANIMATIONS = v.optional(v.record(v.string(), v.pipe(v.array(v.string()), v.minLength(1))), {});

export const PHASER_ATLAS = v.object({
  textures: v.array(v.object({ image: v.optional(v.string()), size: v.optional(v.object(SIZE)), frames: FRAMES })),
  animations: ANIMATIONS,
});

export const ATLAS = v.object({
  frames: FRAMES,
  animations: ANIMATIONS,
  meta: v.optional(
    v.object({
      image: v.optional(v.string()),
      size: v.optional(v.object(SIZE)),
      app: v.fallback(v.optional(v.string(), ''), ''),
      related_multi_packs: v.fallback(v.optional(v.array(v.string()), []), []),
      frameTags: v.optional(v.array(TAG), []),
    }),
    {},
  ),
});

/** One image, and the frames that lie in it. */
export interface Page {
  readonly image?: string;
  readonly size?: { readonly w: number; readonly h: number };
  readonly frames: readonly (AtlasFrame & {
    readonly name: string;
    readonly flipX?: boolean;
    readonly flipY?: boolean;
  })[];
}

/** What every format of atlas is read into. */
export interface Atlas {
  readonly pages: readonly Page[];
  readonly animations?: Readonly<Record<string, readonly string[]>>;
  readonly tags?: readonly Tag[];
  /** The files of the other pages, where each page has its own. */
  readonly related?: readonly string[];
  readonly fromAseprite?: boolean;
}

export type AtlasFrame = v.InferOutput<typeof FRAME>;
