export { playBack } from './capture/play-back.ts';
export { describeFlags, oneOf, parseFlags } from './flags/flags.ts';
export { GAME_FLAGS, type GameFlags } from './flags/game-flags.ts';
export { displayOptions, playOnTerminal } from './run/on-terminal.ts';
export { reportErrors } from './run/report-errors.ts';
export { playGame, run } from './run/run.ts';
export { readSaveFolder } from './saves/read-folder.ts';
export { checkSound } from './sound/check-sound.ts';
export { openSpeaker } from './sound/speaker.ts';
