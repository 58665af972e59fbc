export { checkSound } from './output/check-sound.ts';
export { openSpeaker } from './output/speaker.ts';
export type { Audio } from './play/audio.ts';
export type { SoundOutput } from './play/commands.ts';
export { Soundtrack } from './play/soundtrack.ts';
export { sfx } from './sounds/presets.ts';
export { LONGEST_SOUND, Sound } from './sounds/sound.ts';
export { synth } from './sounds/synth.ts';
export { tune } from './sounds/tune.ts';
