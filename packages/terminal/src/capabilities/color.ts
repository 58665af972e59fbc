import type { ColorDepth } from '@ttycade/graphics';

const FORCED: Readonly<Record<string, ColorDepth>> = { 0: 'none', false: 'none', 2: '256', 3: 'truecolor' };
/** tmux is here because it takes any colour and reduces it to suit the terminal outside. */
const TRUECOLOR_NAMES = /kitty|ghostty|wezterm|foot|alacritty|iterm|konsole|contour|vscode|xterm\.js|^vte|^tmux$/i;
const FIRST_TRUECOLOR_XTERM = 331;

/** The colour depth and the reason for it. `name` and `version` are the terminal's, if known. */
export function detectColor(env: NodeJS.ProcessEnv, name = '', version = ''): [ColorDepth, string] {
  const force = env.FORCE_COLOR;
  if (force && Object.hasOwn(FORCED, force)) return [FORCED[force], `FORCE_COLOR is ${force}`];
  if (env.NO_COLOR && !force) return ['none', 'NO_COLOR is set'];
  const detected = detectDepth(env, name, version);
  // FORCE_COLOR=1 asks for colour. It does not ask for less than there is.
  return force && detected[0] === 'none' ? ['16', 'FORCE_COLOR is set'] : detected;
}

function detectDepth(env: NodeJS.ProcessEnv, name: string, version: string): [ColorDepth, string] {
  const term = env.TERM ?? '';
  if (term === 'dumb') return ['none', 'TERM is dumb'];
  // GNU screen inherits COLORTERM from the terminal outside, but does not pass 24-bit colour on.
  if (!env.STY) {
    if (/^(truecolor|24bit)$/i.test(env.COLORTERM ?? '')) return ['truecolor', `COLORTERM is ${env.COLORTERM}`];
    if (/direct|truecolor/.test(term) || TRUECOLOR_NAMES.test(term))
      return ['truecolor', 'TERM names a 24-bit terminal'];
    if (TRUECOLOR_NAMES.test(name) || (name === 'XTerm' && Number(version) >= FIRST_TRUECOLOR_XTERM)) {
      return ['truecolor', `${name} takes 24-bit colour`];
    }
    if (env.WT_SESSION || (!term && env.OS === 'Windows_NT')) return ['truecolor', 'Windows takes 24-bit colour'];
  }
  if (term.includes('256')) return ['256', 'TERM names a 256-colour terminal'];
  if (/^vt\d|-(m|mono)$/.test(term)) return ['none', 'TERM names a monochrome terminal'];
  return ['16', 'neither TERM nor COLORTERM claims more'];
}
