import { type Sound, Soundtrack } from '@ttycade/audio';

/** A silent soundtrack, and the list to which it adds each sound that is played. */
export function logSounds(): { soundtrack: Soundtrack; sounds: readonly Sound[] } {
  const sounds: Sound[] = [];
  return { soundtrack: new Soundtrack((sound) => sounds.push(sound)), sounds };
}
