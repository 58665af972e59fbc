import { parseFlags } from '@ttycade/local';
import { advice } from '../doctor/advice.ts';
import { colorCard } from '../doctor/color-card.ts';
import { detected } from '../doctor/detected.ts';
import { examine, type Findings } from '../doctor/examine.ts';
import { modeCard } from '../doctor/mode-card.ts';
import { sound } from '../doctor/sound.ts';
import { type About, HELP_FLAG, showHelp } from '../help.ts';
import { styled } from '../output.ts';

/** The report, in order. Advice comes last, where it stays in view. */
const SECTIONS: readonly { title: string; lines(findings: Findings): string[] | Promise<string[]> }[] = [
  { title: 'Detected', lines: detected },
  { title: 'Colours', lines: colorCard },
  { title: 'Modes', lines: modeCard },
  { title: 'Sound', lines: sound },
  { title: 'Advice', lines: advice },
];

export async function run(args: readonly string[], about: About): Promise<number> {
  if (parseFlags(HELP_FLAG, args).values.help) return showHelp(about, HELP_FLAG);
  const findings = await examine();
  const blocks = SECTIONS.map(async ({ title, lines }) =>
    [styled('bold', title), ...(await lines(findings)).map((line) => `  ${line}`)].join('\n'),
  );
  console.log((await Promise.all(blocks)).join('\n\n'));
  return 0;
}
