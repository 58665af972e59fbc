// Mixes and plays. It is a process of its own because opening a device blocks, the system's sound
// libraries print to the terminal, and a slow frame must not break up the music.
import type { default as Speaker, WriteFn } from '@audio/speaker';
import { type Compressed, DecodeAhead, type Decoder, Mixer, RATE, type Samples, type Track } from '@ttycade/audio';
import type { Decoders } from '@ttycade/pack';
import type { Greeting, Message, Source } from './messages.ts';

const BUFFER_MILLISECONDS = 30;
/** An open device costs CPU even in silence, but opening it for each effect would make each one late. */
const LINGER_MILLISECONDS = 5000;

const mixer = new Mixer();
const ahead = new DecodeAhead();
const received = new Map<number, Samples>();
const decoders: Partial<Record<Compressed['format'], Decoder>> = {};
let speaker: typeof Speaker;
let device: WriteFn | undefined;
let isPlaying = false;
let closing: NodeJS.Timeout | undefined;

async function receive(message: Message, loaders: Decoders): Promise<void> {
  if (message.type === 'play') mixer.start(message.id, { ...message, source: resolve(message.source) });
  else if (message.type === 'adjust') mixer.adjust(message.id, message.volume, message.paused);
  else if (message.type === 'stop') mixer.stop(message.id);
  else if (message.type === 'volume') mixer.volume = message.volume;
  else if (message.type === 'slice') received.get(message.key)?.samples.set(message.samples, message.at);
  else if (message.type === 'file') {
    decoders[message.format] ??= await loaders[message.format]?.();
    const decoder = decoders[message.format];
    if (decoder) received.set(message.key, ahead.start(message, decoder));
  } else received.delete(message.key);
}

function resolve(source: Source): Track['source'] {
  if ('notes' in source) return source;
  if (!('rate' in source)) return received.get(source.key) ?? { notes: [] };
  const { key, rate, channels, length } = source;
  const sound = received.get(key) ?? { rate, channels, samples: new Int16Array(length) };
  received.set(key, sound);
  return sound;
}

function open(): WriteFn {
  device ??= speaker({ backend: 'miniaudio', sampleRate: RATE, channels: 2, bufferSize: BUFFER_MILLISECONDS });
  return device;
}

function closeLater(): void {
  closing = setTimeout(() => {
    device?.close();
    device = undefined;
  }, LINGER_MILLISECONDS);
}

/** The device sets the pace: it calls back when it wants more. */
function play(): void {
  clearTimeout(closing);
  isPlaying = !mixer.isSilent;
  if (!isPlaying) {
    closeLater();
    return;
  }
  const block = mixer.nextBlock();
  open()(Buffer.from(block.buffer), (error) => (error ? die() : play()));
  ahead.advance(block.length / 2 / RATE);
}

/** `process.exit` would wait for a write that a stalled device may never finish. */
function die(): void {
  process.kill(process.pid, 'SIGKILL');
}

async function greet(): Promise<Greeting> {
  try {
    // An exported script may have no such library beside it.
    speaker = (await import('@audio/speaker')).default;
    open();
    closeLater();
    return 'ready';
  } catch {
    return 'failed';
  }
}

/** Makes this process the one that plays what its parent sends. */
export async function serveSounds(loaders: Decoders): Promise<void> {
  // The system closes the channel however the game ends, even by SIGKILL.
  process.on('disconnect', die).on('uncaughtException', die);
  if (!process.connected) die();
  const greeting = await greet();
  process.send?.(greeting);
  if (greeting !== 'ready') return;
  // Messages keep their order while a decoder loads.
  let queue = Promise.resolve();
  process.on('message', (messages: Message[]) => {
    queue = queue.then(async () => {
      for (const message of messages) await receive(message, loaders);
      if (!isPlaying && !mixer.isSilent) play();
    });
  });
}
