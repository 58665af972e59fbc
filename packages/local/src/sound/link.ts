import type { ChildProcess } from 'node:child_process';
import type { Command, Samples, Sound } from '@ttycade/audio';
import type { Message } from './messages.ts';
import { startSoundProcess } from './start-process.ts';

/** A sampled sound is sent faster than it plays, but not so fast as to hold up a frame or the mixer. */
const [SLICE_SECONDS, SLICE_INTERVAL_MILLISECONDS] = [1, 100];
/** Past this the process is stalled, and effects would only come late and all at once. */
const MOST_WAITING = 256;

/** The line to one sound process. All work is put off until the tick and its frame are done. */
export class Link {
  /** Whether the process got as far as opening the device. */
  wasReady = false;
  readonly #onEnd: () => void;
  readonly #keys = new WeakMap<Sound, number>();
  readonly #unused = new FinalizationRegistry((key: number) => this.#post({ type: 'forget', key }));
  #waiting: Message[] = [];
  #effects: { readonly sound: Sound; readonly volume: number }[] = [];
  #child: ChildProcess | undefined;
  #lastKey = 0;
  #state: 'idle' | 'busy' | 'closed' = 'idle';

  constructor(onEnd: () => void) {
    this.#onEnd = onEnd;
  }

  send(command: Command): void {
    if (command.type !== 'play') {
      this.#post(command);
      return;
    }
    const { sound, ...rest } = command;
    if (!command.loop) {
      // Ten coins in one tick should not be ten times as loud.
      const isDouble = this.#effects.some((other) => other.sound === sound && other.volume === command.volume);
      if (isDouble || this.#waiting.length >= MOST_WAITING) return;
      this.#effects.push(command);
    }
    const { seconds, source } = sound;
    if ('notes' in source) {
      this.#post({ ...rest, seconds, source });
      return;
    }
    const known = this.#keys.get(sound);
    const key = known ?? ++this.#lastKey;
    if (!known) {
      this.#keys.set(sound, key);
      this.#unused.register(sound, key);
    }
    if ('bytes' in source) {
      if (!known) this.#post({ type: 'file', key, ...source });
      this.#post({ ...rest, seconds, source: { key } });
      return;
    }
    const { rate, channels, samples } = source;
    this.#post({ ...rest, seconds, source: { key, rate, channels, length: samples.length } });
    if (!known) this.#upload(key, source, 0);
  }

  close(): void {
    this.#state = 'closed';
    this.#child?.kill('SIGKILL');
  }

  #upload(key: number, sound: Samples, at: number): void {
    const { rate, channels, samples } = sound;
    if (this.#state === 'closed' || at >= samples.length) return;
    const end = at + SLICE_SECONDS * rate * channels;
    const isClear = at === 0 || this.#state === 'idle';
    if (isClear) this.#post({ type: 'slice', key, at, samples: samples.slice(at, end) });
    setTimeout(() => this.#upload(key, sound, isClear ? end : at), SLICE_INTERVAL_MILLISECONDS).unref();
  }

  #post(message: Message): void {
    this.#waiting.push(message);
    if (this.#state !== 'idle') return;
    this.#state = 'busy';
    setImmediate(() => this.#flush());
  }

  #flush(): void {
    if (this.#state === 'closed') return;
    const batch = this.#waiting;
    this.#waiting = [];
    this.#effects = [];
    this.#state = batch.length > 0 ? 'busy' : 'idle';
    if (batch.length === 0) return;
    this.#child ??= this.#start();
    if (this.#child?.connected) this.#child.send(batch, () => setImmediate(() => this.#flush()));
    else this.#end();
  }

  #start(): ChildProcess | undefined {
    const end = (): void => this.#end();
    return startSoundProcess()
      ?.on('error', end)
      .on('exit', end)
      .on('message', (greeting) => {
        this.wasReady = greeting === 'ready';
        if (!this.wasReady) end();
      });
  }

  #end(): void {
    if (this.#state === 'closed') return;
    this.close();
    this.#onEnd();
  }
}
