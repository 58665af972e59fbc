import { RATE } from '@ttycade/audio';

/** How far ahead of the device sound is mixed, in seconds. More outlasts a longer frame, but makes effects later. */
const [LEAST_LEAD, MOST_LEAD] = [0.06, 0.25];
/** The lead grows by a step at each gap, and shrinks by this share of the time played since. */
const [LEAD_STEP, LEAD_DECAY] = [0.04, 0.002];
/** The device goes on while the first blocks are mixed. */
const START_MARGIN = 0.01;

/**
 * Lines up the mixer's blocks end to end on the device's clock.
 * An AudioWorklet would not do: a page served by plain HTTP has none.
 */
export class BlockQueue {
  #lead = LEAST_LEAD;
  /** The device's frame at which what is queued ends. */
  #end = 0;
  /** Whether more was to follow it. */
  #isMidSound = false;

  /** Tops the queue up from `next`, which gives 16-bit stereo, or undefined for silence. */
  fill(context: AudioContext, next: () => Int16Array | undefined): void {
    const lead = this.#lead + context.baseLatency;
    const wanted = (lead - Math.max(0, this.#end / RATE - context.currentTime)) * RATE;
    const blocks: Int16Array[] = [];
    let [frames, goesOn] = [0, true];
    while (goesOn && frames < wanted) {
      const block = next();
      if (block) blocks.push(block);
      frames += (block?.length ?? 0) / 2;
      goesOn = block !== undefined;
    }
    if (frames > 0) this.#append(context, toBuffer(blocks, frames));
    this.#isMidSound = goesOn;
  }

  #append(context: AudioContext, buffer: AudioBuffer): void {
    const now = context.currentTime;
    if (this.#end <= now * RATE) {
      if (this.#isMidSound) this.#lead = Math.min(MOST_LEAD, this.#lead + LEAD_STEP);
      this.#end = Math.ceil((now + START_MARGIN) * RATE);
    }
    const node = new AudioBufferSourceNode(context, { buffer });
    node.connect(context.destination);
    node.start(this.#end / RATE);
    this.#end += buffer.length;
    this.#lead = Math.max(LEAST_LEAD, this.#lead - buffer.duration * LEAD_DECAY);
  }
}

function toBuffer(blocks: readonly Int16Array[], length: number): AudioBuffer {
  const buffer = new AudioBuffer({ length, numberOfChannels: 2, sampleRate: RATE });
  for (const channel of [0, 1]) {
    const out = buffer.getChannelData(channel);
    let frame = 0;
    for (const block of blocks) for (let at = channel; at < block.length; at += 2) out[frame++] = block[at] / 2 ** 15;
  }
  return buffer;
}
