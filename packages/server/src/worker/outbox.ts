import type { MessagePort } from 'node:worker_threads';
import type { Report, RoomNews } from '../messages.ts';

/** Gathers the frames and news of one pass, as one message costs far less than one for each player. */
export class Outbox {
  readonly #port: MessagePort;
  #bytes = new Uint8Array(0);
  #length = 0;
  #frames: number[] = [];
  #news: (RoomNews & { readonly room: number })[] = [];

  constructor(port: MessagePort) {
    this.#port = port;
  }

  addFrame(link: number, frame: Uint8Array): void {
    const end = this.#length + frame.length;
    if (end > this.#bytes.length) {
      const larger = new Uint8Array(2 * end);
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    this.#bytes.set(frame, this.#length);
    this.#frames.push(link, frame.length);
    this.#length = end;
  }

  /** For the answer to a key, which should not wait for the end of the pass. */
  sendFrame(link: number, frame: Uint8Array): void {
    // A copy, or all the buffer that the frame lies in would be sent.
    const bytes = new Uint8Array(frame);
    this.#port.postMessage({ type: 'pass', bytes, frames: [link, bytes.length], news: [] } satisfies Report);
  }

  addNews(room: number, news: RoomNews): void {
    this.#news.push({ ...news, room });
  }

  complain(message: string): void {
    this.#port.postMessage({ type: 'error', message } satisfies Report);
  }

  send(): void {
    if (this.#frames.length === 0 && this.#news.length === 0) return;
    const bytes = this.#bytes.slice(0, this.#length);
    const report: Report = { type: 'pass', bytes, frames: this.#frames, news: this.#news };
    this.#port.postMessage(report, [bytes.buffer]);
    this.#length = 0;
    this.#frames = [];
    this.#news = [];
  }
}
