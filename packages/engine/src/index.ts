// For the other packages. What games see is in ttycade.ts.
export type { Context, DrawContext } from './game/context.ts';
export { defineGame, type Game } from './game/game.ts';
export { defineScene } from './game/scene.ts';
export { leastSize, type Size, USUAL_TERMINAL } from './game/size.ts';
export { playBack } from './replay/play-back.ts';
export { Display } from './run/display.ts';
export { describeFlags, oneOf, parseFlags } from './run/flags.ts';
export { FrameLoop } from './run/frame-loop.ts';
export { GAME_FLAGS, type GameFlags } from './run/game-flags.ts';
export { reportErrors } from './run/report-errors.ts';
export { playGame } from './run/run.ts';
export { FLUSH_SECONDS } from './saves/with-saves.ts';
export type { Playable, SessionEvent } from './session/playable.ts';
export { type Opening, Session, type Start } from './session/session.ts';
