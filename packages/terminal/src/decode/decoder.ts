import { StringDecoder } from 'node:string_decoder';
import type { FocusEvent, MouseEvent, PasteEvent } from '@ttycade/core';
import { csiKey } from './csi-keys.ts';
import { ALT, type Keystroke, plainKey } from './keystroke.ts';
import { legacyKeys } from './legacy-keys.ts';
import { mouseEvent } from './mouse.ts';
import { type AwaitsCursor, type Reply, reply } from './replies.ts';
import { type Token, Tokenizer } from './tokenizer.ts';
import { isKeyless, keylessText, type Win32Record, win32Key, win32Record } from './win32-keys.ts';

/** Where decoded input goes. */
export interface Decoded {
  key(stroke: Keystroke): void;
  event(event: MouseEvent | PasteEvent | FocusEvent): void;
  reply(reply: Reply): void;
  readonly awaitsCursor?: AwaitsCursor;
}

/** Long enough for a sequence that a network split after its ESC, short enough for Escape to feel prompt. */
const ESCAPE_WAIT = 0.08;
/** Covers a packet that had to be sent again. The reply's arrival ends the wait, so it is seldom felt. */
const REPLY_WAIT = 0.5;
const SEQUENCE_WAIT = 1;
/** A reply, a report or an arrow without its ESC. Nobody types this within one read. */
const HEADLESS = /^(\[[\d?<A-D]|P>)/;
const MOST_KEYS_DOWN = 64;

/** Turns a terminal's bytes into keys, events and replies, the same however they are split. It has no timer. */
export class Decoder {
  readonly #utf8 = new StringDecoder('utf8');
  readonly #tokenizer: Tokenizer;
  /** Windows wraps what is not a key (replies, mouse reports, pastes) in key records, one for each character. */
  readonly #unwrapped = new Tokenizer((token) => this.#decodeUnwrapped(token), false);
  #highSurrogate = '';
  readonly #namesDown = new Map<number, string>();
  #escapeIsReported = false;
  /** The opening after which input fell silent. */
  #stalled: Tokenizer['opening'];
  readonly #legacyKey: (body: string) => Keystroke | undefined;
  readonly #out: Decoded;

  constructor(env: NodeJS.ProcessEnv, out: Decoded) {
    const term = env.TERM ?? '';
    const doubleEscapeIsAlt = term.startsWith('rxvt') || env.TERM_PROGRAM === 'Apple_Terminal';
    this.#tokenizer = new Tokenizer((token) => this.#decodeOuter(token), doubleEscapeIsAlt);
    this.#legacyKey = legacyKeys(term);
    this.#out = out;
  }

  /** Seconds of silence after which `expire` is due. */
  get patience(): number {
    const pending = this.#tokenizer.pending ?? this.#unwrapped.pending;
    if (!pending) return Infinity;
    if (this.#stalled) return (this.#stalled === 'escape' ? REPLY_WAIT : SEQUENCE_WAIT) - ESCAPE_WAIT;
    return (pending === 'key' || this.#tokenizer.opening) && !this.#escapeIsReported ? ESCAPE_WAIT : SEQUENCE_WAIT;
  }

  feed(chunk: Buffer | string): void {
    const text = this.#utf8.write(chunk);
    if (this.#stalled) this.#resume(text);
    this.#tokenizer.feed(text);
  }

  /** Settles what is unfinished, or waits once more if it may well be a sequence that the link has split. */
  expire(isReplyOwed: boolean): void {
    const { opening } = this.#tokenizer;
    const maybeSplit = opening === 'bracket' || (opening === 'escape' && isReplyOwed);
    const waits = maybeSplit && !this.#stalled && !this.#escapeIsReported;
    this.#stalled = opening;
    if (!waits) this.#flush();
  }

  /** Decides whether text that follows a silence is the rest of a sequence, or keys of its own. */
  #resume(text: string): void {
    const { opening } = this.#tokenizer;
    const continues = this.#stalled === 'escape' ? HEADLESS.test(text) : !/^[a-z ]/.test(text);
    if (opening && !continues) this.#flush();
    // The ESC has been taken for Escape, which cannot be undone, but the rest need not be typed too.
    else if (!opening && continues && this.#stalled === 'escape') this.#tokenizer.feed('\x1b');
    this.#stalled = undefined;
  }

  #flush(): void {
    this.#tokenizer.flush();
    this.#unwrapped.flush();
  }

  #decodeOuter(token: Token): void {
    // Replies come with every frame, and would put off for ever the silence that a wrapped Escape waits for.
    if (this.#unwrapped.pending === 'key' && !win32Record(token.body)) this.#unwrapped.flush();
    this.#decode(token);
  }

  #decodeUnwrapped(token: Token): void {
    const stroke = token.kind === 'character' && plainKey(token.body, token.alt);
    if (stroke) this.#key({ ...stroke, form: 'exempt' });
    else this.#decode(token);
  }

  #decode(token: Token): void {
    const { body } = token;
    if (token.kind === 'character') this.#key(plainKey(body, token.alt));
    else if (token.kind === 'paste') this.#out.event({ type: 'paste', text: body.replace(/\r\n?/g, '\n') });
    else {
      const answer = reply(body, this.#out.awaitsCursor);
      const stroke = !answer && token.kind === 'sequence' ? (csiKey(body) ?? this.#legacyKey(body)) : undefined;
      const doubleEscape = token.kind === 'sequence' && token.doubleEscape;
      if (doubleEscape && !stroke) this.#key(plainKey('\x1b', false));
      if (answer) this.#out.reply(answer);
      else if (stroke) this.#key(doubleEscape ? { ...stroke, modifiers: stroke.modifiers | ALT } : stroke);
      else if (token.kind === 'sequence') this.#report(body);
    }
  }

  #report(body: string): void {
    const mouse = mouseEvent(body);
    const record = win32Record(body);
    if (mouse) this.#out.event(mouse);
    else if (record) this.#win32(record);
    else if (body === '[I' || body === '[O') {
      this.#namesDown.clear();
      this.#out.event({ type: 'focus', focused: body === '[I' });
    }
  }

  #win32(record: Win32Record): void {
    if (!isKeyless(record)) {
      const stroke = win32Key(record);
      this.#key(record.down && this.#namesDown.has(record.virtualKey) ? { ...stroke, type: 'repeat' } : stroke);
    }
    const unit = keylessText(record);
    if (!unit) return;
    const text = this.#highSurrogate + unit;
    this.#highSurrogate = /^[\ud800-\udbff]$/.test(unit) ? unit : '';
    if (!this.#highSurrogate) this.#unwrapped.feed(text);
  }

  #key(stroke: Keystroke | undefined): void {
    if (!stroke) return;
    if (stroke.form === 'plain' || stroke.form === 'reported') this.#escapeIsReported = stroke.form === 'reported';
    const { code, type } = stroke;
    let { key } = stroke;
    if (code !== undefined) {
      if (type !== 'press') key = this.#namesDown.get(code) ?? key;
      if (this.#namesDown.size >= MOST_KEYS_DOWN) this.#namesDown.clear();
      if (type === 'release') this.#namesDown.delete(code);
      else this.#namesDown.set(code, key);
    }
    if (key) this.#out.key({ ...stroke, key });
  }
}
