export { replayGame } from './replay-game.ts';
export { type StartOptions, startGame } from './start-game.ts';
export type { TestGame } from './test-game.ts';
