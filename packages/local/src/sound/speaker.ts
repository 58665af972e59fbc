import type { Command, PlayCommand, SoundOutput } from '@ttycade/audio';
import { Link } from './link.ts';
import { findObstacle } from './obstacle.ts';

const MOST_RESTARTS = 3;

/**
 * The machine's loudspeaker until `signal` is aborted, or undefined where there is none to use.
 * Nothing is started before the first sound.
 */
export function openSpeaker(signal: AbortSignal): SoundOutput | undefined {
  return signal.aborted || findObstacle() ? undefined : new Speaker(signal);
}

/** Keeps a sound process going: if one dies, the next takes up the volume and the loops. */
class Speaker implements SoundOutput {
  readonly #loops = new Map<number, PlayCommand>();
  #link: Link | undefined;
  #volume = 1;
  #lastId = 0;
  #startsLeft = 1 + MOST_RESTARTS;

  constructor(signal: AbortSignal) {
    signal.addEventListener('abort', () => {
      this.#startsLeft = 0;
      this.#link?.close();
      this.#link = undefined;
    });
  }

  nextId(): number {
    return ++this.#lastId;
  }

  send(command: Command): void {
    if (command.type === 'play' && !this.#link) this.#start();
    this.#link?.send(command);
    if (command.type === 'volume') this.#volume = command.volume;
    else if (command.type === 'stop') this.#loops.delete(command.id);
    else if (command.type === 'play' && command.loop) this.#loops.set(command.id, command);
    else if (command.type === 'adjust') {
      const loop = this.#loops.get(command.id);
      if (loop) this.#loops.set(command.id, { ...loop, volume: command.volume, paused: command.paused });
    }
  }

  #start(): void {
    if (this.#startsLeft === 0) return;
    this.#startsLeft--;
    const link = new Link(() => {
      this.#link = undefined;
      if (!link.wasReady) this.#startsLeft = 0;
      if (this.#loops.size > 0) this.#start();
    });
    this.#link = link;
    link.send({ type: 'volume', volume: this.#volume });
    for (const loop of this.#loops.values()) link.send(loop);
  }
}
