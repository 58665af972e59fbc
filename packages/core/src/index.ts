export type { ByteSink } from './byte-sink.ts';
export { asReference, COPY, frozenCopy, isMarkedAsReference } from './data/copy.ts';
export { kindOf } from './data/data.ts';
export {
  type Component,
  defineComponent,
  defineEvent,
  defineResource,
  type EventType,
  type Recipe,
  type Resource,
  type Tag,
} from './data/definitions.ts';
export { factory } from './data/factory.ts';
export { formatVersionOf, toPlain } from './data/plain.ts';
export { type Described, markAsAdded, type Schema, type Value } from './data/schema.ts';
export { BLANK_MARKS, DISTINCT_MARKS } from './digest/hash.ts';
export { COURSE, type Digest, type DigestRules, StateDigest } from './digest/state-digest.ts';
export { checkKeys, likeliest, quote, unknownName } from './errors/messages.ts';
export { checkCallback } from './errors/unfinished.ts';
export { UsageError } from './errors/usage-error.ts';
export { onWarning, warn } from './errors/warnings.ts';
export { ChildOf, hierarchy } from './hierarchy.ts';
export type { Bindings } from './input/bindings.ts';
export { isButton, parseChord } from './input/chord.ts';
export type { FocusEvent, InputEvent, KeyEvent, MouseEvent, PasteEvent } from './input/events.ts';
export { isRelease } from './input/events.ts';
export type { Input } from './input/input.ts';
export { KEY_NAMES } from './input/key-names.ts';
export { createRandom, type Random, type SeededRandom } from './math/random.ts';
export { type Rect, rect } from './math/rect.ts';
export { clamp, lerp } from './math/scalar.ts';
export { type Vector, vec } from './math/vec.ts';
export type { View } from './math/view.ts';
export { Member } from './players/member.ts';
export { OwnedBy, type Ownership } from './players/owned-by.ts';
export type { BasePlayer } from './players/player.ts';
export { NO_ENTITIES, type PackedEntity, packEntities, unpackEntities } from './saves/entities.ts';
export { defineSave, type Save, type Saves } from './saves/save.ts';
export { type OpenSave, SaveStore, type StoredSave, toStored } from './saves/save-store.ts';
export { SavesWithin } from './saves/saves-within.ts';
export type { BaseContext, Scenes } from './scenes/context.ts';
export { BEHAVIOR_KEYS, type PluginOf } from './scenes/plugin.ts';
export { Simulation } from './scenes/simulation.ts';
export { type SceneOf, Stage } from './scenes/stage.ts';
export { BUILT_IN, type DrawStepOf, type SystemOf } from './schedule/system.ts';
export type { Easing } from './time/easings.ts';
export { FixedStep } from './time/fixed-step.ts';
export { type Script, type Steps, tween } from './time/scripts.ts';
export type { Stoppable } from './time/stoppable.ts';
export { TIME_TOLERANCE, type Time } from './time/time.ts';
export type { Timers } from './time/timers.ts';
export { isGliding, type Tweens } from './time/tweens.ts';
export { type Entity, NO_ENTITY } from './world/entities.ts';
export { Position } from './world/position.ts';
export { queryVersion } from './world/scene-world.ts';
export { not, optional } from './world/terms.ts';
export type { World } from './world/world.ts';
