/** A piece of input, cut out but not yet understood. The body of a sequence is what follows its ESC. */
export type Token =
  | { readonly kind: 'character'; readonly body: string; readonly alt: boolean }
  /** A second ESC before a sequence means Alt if the sequence is a key, and otherwise was the Escape key. */
  | { readonly kind: 'sequence'; readonly body: string; readonly doubleEscape: boolean }
  | { readonly kind: 'string' | 'paste'; readonly body: string };

const ESC = '\x1b';
const PASTE_END = '\x1b[201~';
/** The reply that comes with every frame. A multiplexer may put it in the middle of a long paste. */
const STATUS_REPLY = '\x1b[0n';
const STRING_OPENERS = ']P_^X';
/** How the strings that terminals send begin. Any other that never ends was typed: Alt+P, then more keys. */
const STRING_REPLY = /^(P(>\||!\||\d[$+])|\]\d+;|_G)/;
const LONGEST_SEQUENCE = 256;
const LONGEST_PASTE = 1_000_000;

const isControl = (character: string): boolean => character < ' ' || character === '\x7f';

/** Cuts a stream of characters into tokens, one character at a time, so that no split between reads can matter. */
export class Tokenizer {
  #state: 'ground' | 'escape' | 'sequence' | 'string' | 'string-end' | 'paste' = 'ground';
  #body = '';
  #doubleEscape = false;
  #pasteTail = '';
  readonly #emit: (token: Token) => void;
  readonly #doubleEscapeIsAlt: boolean;

  constructor(emit: (token: Token) => void, doubleEscapeIsAlt: boolean) {
    this.#emit = emit;
    this.#doubleEscapeIsAlt = doubleEscapeIsAlt;
  }

  /** What is unfinished: something that may be a whole key already, part of something longer, or nothing. */
  get pending(): 'key' | 'part' | undefined {
    if (this.#state === 'ground') return undefined;
    return this.#state === 'escape' || (this.#mayBeTyped && this.#body !== '[') ? 'key' : 'part';
  }

  /** What is unfinished, if it is no more than the opening of a sequence. */
  get opening(): 'escape' | 'bracket' | undefined {
    if (this.#state === 'escape') return 'escape';
    return this.#state === 'sequence' && this.#body === '[' ? 'bracket' : undefined;
  }

  feed(text: string): void {
    for (const character of text) this.#step(character);
  }

  /** Settles what is unfinished, as no more is coming. */
  flush(): void {
    if (this.#state === 'paste') this.#finish({ kind: 'paste', body: this.#body });
    else if (this.#state === 'escape') this.#finish({ kind: 'character', body: ESC, alt: this.#doubleEscape });
    else {
      const escapeFollows = this.#state === 'string-end' && this.#mayBeTyped;
      this.#abandon();
      if (escapeFollows) this.#emit({ kind: 'character', body: ESC, alt: false });
    }
  }

  /** Whether the unfinished sequence or string could as well be keys, the first of them with Alt. */
  get #mayBeTyped(): boolean {
    if (this.#state === 'sequence') return this.#body.length === 1;
    return this.#state.startsWith('string') && !STRING_REPLY.test(this.#body);
  }

  /** Gives up on a sequence or a string, and keeps the keys that were taken for its start. */
  #abandon(): void {
    const typed = this.#mayBeTyped ? [...this.#body] : [];
    this.#splitOffEscape();
    this.#finish();
    for (const [index, body] of typed.entries()) this.#emit({ kind: 'character', body, alt: index === 0 });
  }

  /** Gives the first of two ESCs as the Escape key, as what follows them cannot take it for Alt. */
  #splitOffEscape(): void {
    if (this.#doubleEscape) this.#emit({ kind: 'character', body: ESC, alt: false });
    this.#doubleEscape = false;
  }

  #step(character: string): void {
    if (this.#state === 'paste') this.#inPaste(character);
    else if (this.#state === 'escape') this.#afterEscape(character);
    else if (this.#state === 'sequence') this.#inSequence(character);
    else if (this.#state === 'string') this.#inString(character);
    else if (this.#state === 'string-end') this.#atStringEnd(character);
    else if (character === ESC) this.#state = 'escape';
    else this.#finish({ kind: 'character', body: character, alt: false });
  }

  #afterEscape(character: string): void {
    if (character === ESC) {
      if (this.#doubleEscapeIsAlt && !this.#doubleEscape) this.#doubleEscape = true;
      else this.#emit({ kind: 'character', body: ESC, alt: false });
      return;
    }
    this.#body = character;
    if (character === '[' || character === 'O') {
      this.#state = 'sequence';
      return;
    }
    this.#splitOffEscape();
    if (STRING_OPENERS.includes(character)) this.#state = 'string';
    else this.#finish({ kind: 'character', body: character, alt: true });
  }

  #inSequence(character: string): void {
    // An old-style mouse report is `CSI M` and three characters of any value.
    const oldMouse = this.#body.startsWith('[M');
    if (character < ' ' || (character > '~' && !oldMouse)) {
      this.flush();
      this.#step(character);
      return;
    }
    if (this.#body.length <= LONGEST_SEQUENCE) this.#body += character;
    const body = this.#body;
    if (body === '[[' || body === '[M') return;
    // rxvt ends shifted keys with `$`, which in any other sequence is not an end.
    const ended = oldMouse ? body.length >= 5 : character >= '@' || (character === '$' && /^\[\d\d?\$$/.test(body));
    if (!ended) return;
    const doubleEscape = this.#doubleEscape;
    this.#finish(body.length > LONGEST_SEQUENCE ? undefined : { kind: 'sequence', body, doubleEscape });
    if (body === '[200~') this.#state = 'paste';
  }

  #inString(character: string): void {
    if (character === ESC) this.#state = 'string-end';
    else if (character === '\x07' && this.#body.length > 1) this.#finish({ kind: 'string', body: this.#body });
    else if (isControl(character)) {
      // Ctrl+C must get through even if a string never ends.
      this.flush();
      this.#step(character);
    } else if (this.#body.length < LONGEST_SEQUENCE) this.#body += character;
  }

  #atStringEnd(character: string): void {
    // No reply is empty, so that is two keys: Alt+P and Alt+\.
    if (character === '\\' && this.#body.length > 1) {
      this.#finish({ kind: 'string', body: this.#body });
      return;
    }
    this.#abandon();
    this.feed(ESC + character);
  }

  #inPaste(character: string): void {
    this.#pasteTail += character;
    if (this.#pasteTail === PASTE_END) this.flush();
    else if (this.#pasteTail === STATUS_REPLY) {
      this.#pasteTail = '';
      this.#emit({ kind: 'sequence', body: STATUS_REPLY.slice(1), doubleEscape: false });
    }
    if (PASTE_END.startsWith(this.#pasteTail) || STATUS_REPLY.startsWith(this.#pasteTail)) return;
    const text = character === ESC ? this.#pasteTail.slice(0, -1) : this.#pasteTail;
    if (this.#body.length < LONGEST_PASTE) this.#body += text;
    this.#pasteTail = character === ESC ? ESC : '';
  }

  #finish(token?: Token): void {
    this.#state = 'ground';
    this.#body = this.#pasteTail = '';
    this.#doubleEscape = false;
    if (token) this.#emit(token);
  }
}
