import { checkKeys, type Stoppable } from '@ttycade/core';
import { checkRange } from '../sounds/checks.ts';
import { Sound } from '../sounds/sound.ts';
import type { Audio, PlayOptions } from './audio.ts';
import type { SoundOutput } from './commands.ts';

/** A scene's wish that a sound go on looping. */
interface Claim {
  readonly scene: Audio;
  readonly sound: Sound;
  readonly volume: number;
}

/** The sound of one run of a game. It is silent until it has an output. */
export class Soundtrack {
  /** Called for each `audio.play`, heard or not. */
  readonly #onPlay: ((sound: Sound) => void) | undefined;
  readonly #claims = new Set<Claim>();
  /** What the output has been told. A sound loops once however many ask for it, so music can pass between scenes. */
  readonly #loops = new Map<Sound, { readonly id: number; readonly volume: number; readonly paused: boolean }>();
  #output: SoundOutput | undefined;
  #volume = 1;

  constructor(onPlay?: (sound: Sound) => void) {
    this.#onPlay = onPlay;
  }

  /** Sends sound to this output from now on, or to none. Loops that are due start on it at the next `follow`. */
  connect(output: SoundOutput | undefined): void {
    if (output === this.#output) return;
    for (const sound of this.#loops.keys()) this.#stopLoop(sound);
    this.#output = output;
    output?.send({ type: 'volume', volume: this.#volume });
  }

  /** The `audio` of a scene's context. */
  forScene(): Audio {
    const track = this;
    const scene: Audio = {
      get volume(): number {
        return track.#volume;
      },
      set volume(volume: number) {
        if (checkRange('audio.volume', volume, 0, 1) === track.#volume) return;
        track.#volume = volume;
        track.#output?.send({ type: 'volume', volume });
      },
      play: (sound, options = {}) => this.#play(scene, sound, options),
    };
    return scene;
  }

  /** Brings the loops into line with the open scenes, bottom first. Call it after each tick. */
  follow(scenes: readonly Audio[]): void {
    const wanted = new Map<Sound, Claim>();
    for (const claim of this.#claims) {
      if (scenes.includes(claim.scene)) wanted.set(claim.sound, claim);
      else this.#claims.delete(claim);
    }
    for (const sound of this.#loops.keys()) if (!wanted.has(sound)) this.#stopLoop(sound);
    const output = this.#output;
    if (!output) return;
    for (const { scene, sound, volume } of wanted.values()) {
      const old = this.#loops.get(sound);
      const loop = { id: old?.id ?? output.nextId(), volume, paused: scene !== scenes.at(-1) };
      if (!old) output.send({ type: 'play', sound, loop: true, ...loop });
      else if (old.volume !== volume || old.paused !== loop.paused) output.send({ type: 'adjust', ...loop });
      this.#loops.set(sound, loop);
    }
  }

  #play(scene: Audio, sound: Sound, options: PlayOptions): Stoppable {
    if (!(sound instanceof Sound)) {
      throw new Error('audio.play() takes a sound from sfx, synth(), tune() or load.sound(), such as sfx.coin.');
    }
    checkKeys('play option', options, ['volume', 'loop']);
    const volume = checkRange('volume', options.volume ?? 1, 0, 1);
    this.#onPlay?.(sound);
    if (options.loop) return this.#claim({ scene, sound, volume });
    const output = this.#output;
    const id = output?.nextId() ?? 0;
    output?.send({ type: 'play', id, sound, volume, loop: false, paused: false });
    return { stop: () => output?.send({ type: 'stop', id }) };
  }

  #claim(claim: Claim): Stoppable {
    const claims = this.#claims;
    const ofSameSound = (): Claim[] => [...claims].filter(({ sound }) => sound === claim.sound);
    const release = (): void => {
      for (const other of ofSameSound()) if (other.scene === claim.scene) claims.delete(other);
    };
    // A system may ask in every tick.
    release();
    claims.add(claim);
    return {
      stop: () => {
        release();
        // At once, so that playing it again in this tick starts it from the top.
        if (ofSameSound().length === 0) this.#stopLoop(claim.sound);
      },
    };
  }

  #stopLoop(sound: Sound): void {
    const loop = this.#loops.get(sound);
    if (loop) this.#output?.send({ type: 'stop', id: loop.id });
    this.#loops.delete(sound);
  }
}
