export { replayGame } from './replay-game.ts';
export { type StartOptions, startGame } from './start-game.ts';
export type { JoinOptions, TestGame } from './test-game.ts';
