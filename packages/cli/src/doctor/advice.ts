import { quote } from '@ttycade/core';
import { USUAL_TERMINAL } from '@ttycade/engine';
import { styled, wrap } from '../output.ts';
import type { Findings } from './examine.ts';
import { missingTmuxSettings } from './tmux.ts';

/** A paragraph, and lines to copy. */
type Tip = readonly [text: string, ...code: string[]];

const ADVISERS: readonly ((findings: Findings) => Tip | undefined)[] = [
  replies,
  size,
  characters,
  color,
  releases,
  tmux,
];

export function advice(findings: Findings): string[] {
  const tips = ADVISERS.map((advise) => advise(findings)).filter((tip) => tip !== undefined);
  if (tips.length === 0) return ['Nothing to change. Try: ttycade play snake'];
  return tips.flatMap(([text, ...code]) => [
    ...wrap(text, findings.width - 2).map((line, index) => `${index === 0 ? '-' : ' '} ${line}`),
    ...code.map((line) => `    ${styled('cyan', line)}`),
  ]);
}

function replies({ obstacle, capabilities }: Findings): Tip | undefined {
  if (obstacle) {
    return [
      `Only the environment was read, as ${obstacle}. For the rest, run this in a terminal with no pipe or ` +
        'redirection. Without one, games run with --headless.',
    ];
  }
  if (capabilities.answered) return;
  return ['The terminal did not answer within a second. Games still run, with what the environment says of it.'];
}

function size({ size, capabilities, obstacle }: Findings): Tip | undefined {
  const { columns, rows } = USUAL_TERMINAL;
  if (!size)
    return obstacle ? undefined : ["Tell the system your window's size, for example:", 'stty cols 120 rows 36'];
  if (size.columns < columns || size.rows < rows)
    return [`Enlarge the window to ${columns}x${rows} or more. A game pauses while it does not fit.`];
  if (capabilities.size !== 'measured') return;
  return ['The system does not know the size of the window. If you resize it during a game, press Ctrl+L.'];
}

function characters({ env, capabilities: { utf8, wideAmbiguous } }: Findings): Tip | undefined {
  if (utf8 === false) {
    return [
      'Games are drawn in ASCII, as the terminal does not read UTF-8. Set its encoding to UTF-8, or start it in a UTF-8 locale.',
    ];
  }
  if (wideAmbiguous) {
    return [
      "Games are drawn in ASCII, as blocks and borders take two cells here, and Greek and Cyrillic in Latin letters. In the terminal's settings, make ambiguous-width characters narrow.",
    ];
  }
  if (utf8) return;
  const name = ['LC_ALL', 'LC_CTYPE', 'LANG'].find((variable) => env[variable]);
  if (name === undefined || /utf-?8/i.test(env[name] ?? '')) return;
  return [
    `${name} is ${quote(env[name])}, not UTF-8. If the rings are garbled, set a UTF-8 locale or use --mode ascii.`,
  ];
}

function color({ capabilities, obstacle, env }: Findings): Tip | undefined {
  if (obstacle || env.FORCE_COLOR || !['16', '256'].includes(capabilities.color)) return;
  if (capabilities.multiplexer === 'screen')
    return ['Games use no 24-bit colour in GNU screen. Play outside it for that.'];
  return ['If the truecolor bar is a smooth fade, tell games so in your shell profile:', 'export COLORTERM=truecolor'];
}

function releases({ capabilities, obstacle }: Findings): Tip | undefined {
  if (obstacle || capabilities.releases) return;
  if (capabilities.onlyPresses) {
    return [
      `On Windows, Node ${process.versions.node} passes on neither key releases nor the mouse. For both, install Node 24.2 or later, or a Node 22 from 22.17 on.`,
    ];
  }
  const outside = capabilities.multiplexer ? ` outside ${capabilities.multiplexer},` : '';
  return [
    'Key releases are inferred from auto-repeat, so a held key lets go a little late. For exact control, ' +
      `play${outside} in a terminal with the kitty keyboard protocol, such as kitty, foot or Ghostty.`,
  ];
}

function tmux({ capabilities, env }: Findings): Tip | undefined {
  const settings = capabilities.multiplexer === 'tmux' ? missingTmuxSettings(env) : [];
  return settings.length > 0 ? ['Put this in ~/.tmux.conf, then start tmux afresh:', ...settings] : undefined;
}
