import {
  type Command,
  DecodeAhead,
  Mixer,
  type PlayCommand,
  RATE,
  type Samples,
  type Sound,
  type SoundOutput,
  type Track,
} from '@ttycade/audio';
import { BlockQueue } from './block-queue.ts';
import type { Decoders } from './decoders.ts';
import type { Device } from './device.ts';

const FILL_MILLISECONDS = 10;
/** An effect waits this long for the device, so that the first key's own sound is heard, but none from long before. */
const PATIENCE_MILLISECONDS = 300;

/** What the games of one page share. */
export interface SoundSystem {
  readonly device: Device;
  readonly decoders: Decoders;
}

/** One game's sound, until `signal` is aborted. Loops wait for the device. */
export class Speaker implements SoundOutput {
  readonly #system: SoundSystem;
  readonly #signal: AbortSignal;
  readonly #mixer = new Mixer();
  readonly #queue = new BlockQueue();
  readonly #ahead = new DecodeAhead();
  readonly #decoded = new WeakMap<Sound, Samples>();
  /** Effects of which nothing is mixed yet, with the time of each. */
  readonly #unheard = new Map<PlayCommand, number>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #lastId = 0;

  constructor(system: SoundSystem, signal: AbortSignal) {
    this.#system = system;
    this.#signal = signal;
  }

  nextId(): number {
    return ++this.#lastId;
  }

  send(command: Command): void {
    if (command.type === 'play') this.#play(command);
    else if (command.type === 'adjust') this.#mixer.adjust(command.id, command.volume, command.paused);
    else if (command.type === 'stop') this.#mixer.stop(command.id);
    else this.#mixer.volume = command.volume;
    this.#timer ??= setTimeout(() => this.#fill());
  }

  #play(command: PlayCommand): void {
    const { id, sound, volume, loop } = command;
    if (!loop) {
      // Ten coins in one tick should not be ten times as loud.
      for (const other of this.#unheard.keys()) {
        if (other.sound !== sound || other.volume !== volume) continue;
        this.#mixer.stop(other.id);
        this.#unheard.delete(other);
      }
      this.#unheard.set(command, performance.now());
    }
    this.#mixer.start(id, { ...command, seconds: sound.seconds, source: this.#sourceOf(sound) });
  }

  #sourceOf(sound: Sound): Track['source'] {
    const { source } = sound;
    if (!('bytes' in source)) return source;
    const decoder = this.#system.decoders[source.format];
    if (!decoder) return { notes: [] };
    const samples = this.#decoded.get(sound) ?? this.#ahead.start(source, decoder);
    this.#decoded.set(sound, samples);
    return samples;
  }

  #fill(): void {
    if (this.#signal.aborted) return;
    const context = this.#system.device.running;
    if (context) this.#queue.fill(context, () => this.#nextBlock());
    else this.#dropStaleEffects();
    this.#timer = this.#mixer.isSilent ? undefined : setTimeout(() => this.#fill(), FILL_MILLISECONDS);
  }

  #nextBlock(): Int16Array | undefined {
    this.#unheard.clear();
    if (this.#mixer.isSilent) return undefined;
    const block = this.#mixer.nextBlock();
    this.#ahead.advance(block.length / 2 / RATE);
    return block;
  }

  #dropStaleEffects(): void {
    for (const [effect, time] of this.#unheard) {
      if (performance.now() - time < PATIENCE_MILLISECONDS) return;
      this.#mixer.stop(effect.id);
      this.#unheard.delete(effect);
    }
  }
}
