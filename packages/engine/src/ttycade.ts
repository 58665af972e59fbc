// All that `import … from 'ttycade'` gives. Each name is a promise.
export { loadAssets, loadImage } from '@ttycade/assets';
export type {
  Bindings,
  Component,
  Easing,
  Entity,
  EventType,
  Input,
  InputEvent,
  Random,
  Recipe,
  Rect,
  Resource,
  Scenes,
  Tag,
  Time,
  Timers,
  Tweens,
  Vector,
  View,
  World,
} from '@ttycade/core';
export {
  ChildOf,
  clamp,
  createRandom,
  defineComponent,
  defineEvent,
  defineResource,
  lerp,
  NO_ENTITY,
  not,
  optional,
  Position,
  rect,
  vec,
} from '@ttycade/core';
export { Velocity } from '@ttycade/physics';
export type { Clip, Color, ColorDepth, Mode, Shape, Sheet, Surface, TextStyle } from '@ttycade/render';
export {
  Animation,
  AnimationEnded,
  art,
  Bitmap,
  channels,
  hsl,
  MODES,
  mix,
  pixelText,
  renderToString,
  rgb,
  Screen,
  Sprite,
  shape,
} from '@ttycade/render';
export type { Context, DrawContext, DrawStep, Plugin, System } from './game/context.ts';
export { defineGame, type Game } from './game/game.ts';
export { defineScene, type Scene } from './game/scene.ts';
export { run } from './run/run.ts';
