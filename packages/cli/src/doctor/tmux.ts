import { spawnSync } from 'node:child_process';

const LONGEST_ESCAPE_MS = 50;

/** Each with the tmux format that gives its present state. */
const SETTINGS: readonly { line: string; format: string; isGood(state: string): boolean }[] = [
  {
    line: 'set -s escape-time 10              # Escape acts at once',
    format: '#{escape-time}',
    isGood: (state) => Number.parseInt(state, 10) <= LONGEST_ESCAPE_MS,
  },
  {
    line: 'set -s focus-events on             # keys let go when focus leaves',
    format: '#{focus-events}',
    isGood: (state) => state === '1',
  },
  {
    line: "set -as terminal-features ',*:RGB' # if the terminal has 24-bit colour",
    format: '#{client_termfeatures}',
    isGood: (state) => state.includes('RGB'),
  },
];

/** The lines that the player's tmux lacks, or all of them if it cannot be asked, as from the far end of SSH. */
export function missingTmuxSettings(env: NodeJS.ProcessEnv): string[] {
  const query = ['display-message', '-p', SETTINGS.map(({ format }) => format).join('|')];
  const answer = env.TMUX ? spawnSync('tmux', query, { env, encoding: 'utf8', timeout: 2000 }).stdout : undefined;
  const states = answer?.split('|') ?? [];
  return SETTINGS.filter(({ isGood }, index) => !isGood(states[index] ?? '')).map(({ line }) => line);
}
