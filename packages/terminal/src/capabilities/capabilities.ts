import type { ColorDepth } from '@ttycade/graphics';
import type { Reply } from '../decode/replies.ts';
import type { Evidence } from '../keys/keyboard.ts';
import { detectColor } from './color.ts';
import { Ruler } from './ruler.ts';

/** What a terminal can do, as far as is known at one moment. */
export interface Capabilities {
  readonly color: ColorDepth;
  /** Whether key releases are real. If not, they are inferred from auto-repeat. */
  readonly releases: boolean;
  /** Mode 2026: a frame is shown only once it is whole. */
  readonly synchronizedOutput: boolean;
  /** Mode 69: left and right margins, so that part of a row can be scrolled. */
  readonly margins: boolean;
  /** Whether it draws block glyphs itself, to fill the cell. Those from a font may leave hairlines. */
  readonly drawsBlocks: boolean;
  /** Whether it reads UTF-8, if that could be measured. */
  readonly utf8: boolean | undefined;
  /** Whether characters of ambiguous width, such as blocks and borders, take two cells, if that could be measured. */
  readonly wideAmbiguous: boolean | undefined;
  /** Where the size comes from: the system, a cursor query, or neither. */
  readonly size: 'reported' | 'measured' | 'assumed';
  /** Whether this Node passes on only key presses, so that releases, the mouse, focus and pastes are not asked for. */
  readonly onlyPresses: boolean;
  /** The terminal's name for itself, or else `TERM_PROGRAM`. */
  readonly name: string | undefined;
  readonly version: string | undefined;
  readonly multiplexer: 'tmux' | 'screen' | 'zellij' | undefined;
  /** Whether the terminal has answered the queries. */
  readonly answered: boolean;
  /** Why each was decided so, for people to read. */
  readonly reasons: Readonly<Record<'color' | 'releases' | 'synchronizedOutput' | 'margins', string>>;
}

const [MARGINS, SYNCHRONIZED_OUTPUT, WIN32_INPUT] = [69, 2026, 9001];
/** Kitty's flags for event types and for all keys as sequences. Without both, some keys have no release. */
const RELEASE_FLAGS = 2 | 8;
/** VS Code does so only while it has a GPU. */
export const DRAWS_BLOCKS = /^(kitty|wezterm|foot|ghostty|alacritty|vte|iterm|konsole)/i;

const printable = (text: string | undefined): string | undefined => text?.replace(/[^ -~]/g, '') || undefined;

/** Gathers what the environment, the replies and the keys say about a terminal. */
export class Detector {
  evidence: Evidence;
  isSizeReported = false;
  readonly ruler = new Ruler();
  readonly #onlyPresses: boolean;
  #answered = false;
  #keyboardFlags = 0;
  #version: string | undefined;
  readonly #modes = new Set<number>();
  readonly #env: NodeJS.ProcessEnv;
  /** Terminal.app and older Linux consoles print the end of a mode query. */
  readonly #asksModes: boolean;

  constructor(env: NodeJS.ProcessEnv, onlyPresses: boolean) {
    this.#onlyPresses = onlyPresses;
    this.#env = env;
    this.#asksModes = env.TERM_PROGRAM !== 'Apple_Terminal' && !/^(linux|dumb)/.test(env.TERM ?? '');
  }

  /** The one round of queries. Every terminal answers the last, which so marks the end of the replies. */
  get queries(): string {
    const modes = [SYNCHRONIZED_OUTPUT, MARGINS, WIN32_INPUT].map((mode) => `\x1b[?${mode}$p`).join('');
    return `\x1b[?u${this.#asksModes ? `${modes}\x1b[>0q` : ''}\x1b[5n\x1b[c`;
  }

  /** The protocol by which the terminal says it reports releases. */
  get protocol(): string | undefined {
    if (this.#onlyPresses) return undefined;
    if ((this.#keyboardFlags & RELEASE_FLAGS) === RELEASE_FLAGS) return 'the kitty keyboard protocol';
    return this.#modes.has(WIN32_INPUT) ? 'win32-input-mode' : undefined;
  }

  note(reply: Reply): void {
    if (reply.to === 'attributes') {
      this.#answered = true;
      this.ruler.giveUp();
    } else if (reply.to === 'cursor') this.ruler.note(reply);
    else if (reply.to === 'keyboard') this.#keyboardFlags = reply.flags;
    else if (reply.to === 'version') this.#version = reply.text;
    else if (reply.to === 'mode' && reply.supported && reply.mode <= WIN32_INPUT) this.#modes.add(reply.mode);
  }

  capabilities(): Capabilities {
    const env = this.#env;
    // Terminals write "kitty(0.26.5)" or "tmux 3.3a".
    const [name, version] = this.#version
      ? this.#version.split(/[ ()]/)
      : [printable(env.TERM_PROGRAM), printable(env.TERM_PROGRAM_VERSION)];
    const [color, colorReason] = detectColor(env, name, version);
    return {
      color,
      releases: this.evidence ? this.evidence === 'releases' : this.protocol !== undefined,
      synchronizedOutput: this.#modes.has(SYNCHRONIZED_OUTPUT),
      margins: this.#modes.has(MARGINS),
      drawsBlocks: DRAWS_BLOCKS.test(name ?? ''),
      utf8: this.ruler.utf8,
      wideAmbiguous: this.ruler.wideAmbiguous,
      size: this.isSizeReported ? 'reported' : this.ruler.size ? 'measured' : 'assumed',
      onlyPresses: this.#onlyPresses,
      name,
      version,
      multiplexer: multiplexerOf(env, name),
      answered: this.#answered,
      reasons: {
        color: colorReason,
        releases: this.#releasesReason(),
        synchronizedOutput: this.#modeReason(SYNCHRONIZED_OUTPUT),
        margins: this.#modeReason(MARGINS),
      },
    };
  }

  #releasesReason(): string {
    const { protocol, evidence } = this;
    if (this.#onlyPresses) return 'this version of Node drops them on Windows';
    if (protocol)
      return `the terminal acknowledged ${protocol}${evidence === 'plain' ? ', yet keys arrive without it' : ''}`;
    if (evidence === 'releases') return 'keys arrive with releases';
    return this.#answered ? 'the terminal has no protocol for releases' : 'the terminal has not answered';
  }

  #modeReason(mode: number): string {
    if (this.#modes.has(mode)) return `the terminal reports mode ${mode}`;
    if (!this.#asksModes) return 'not asked, as this terminal would print the query';
    return this.#answered ? `the terminal does not report mode ${mode}` : 'the terminal has not answered';
  }
}

function multiplexerOf(env: NodeJS.ProcessEnv, name: string | undefined): Capabilities['multiplexer'] {
  if (env.TMUX || name === 'tmux' || env.TERM?.startsWith('tmux')) return 'tmux';
  if (env.ZELLIJ || name === 'Zellij') return 'zellij';
  return env.STY || env.TERM?.startsWith('screen') ? 'screen' : undefined;
}
