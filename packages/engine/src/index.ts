// For the other packages. What games see is in ttycade.ts.
export type { Context, DrawContext } from './game/context.ts';
export { defineGame, type Game } from './game/game.ts';
export { defineScene } from './game/scene.ts';
export { USUAL_TERMINAL } from './game/size.ts';
export { describeFlags, oneOf, parseFlags } from './run/flags.ts';
export { GAME_FLAGS } from './run/game-flags.ts';
export { reportErrors } from './run/report-errors.ts';
export { playGame } from './run/run.ts';
export type { Playable, SessionEvent } from './session/playable.ts';
export { type Opening, Session } from './session/session.ts';
