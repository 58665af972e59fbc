import { resolve } from 'node:path';
import { quote } from '@ttycade/core';
import type { Order } from './create-project.ts';
import { isMember } from './member.ts';
import type { Origin } from './origin.ts';

/** What was made, and the commands to paste next, for the package manager that started this one. */
export function summary(origin: Origin, { folder, cwd, template }: Order): string {
  const path = resolve(cwd, folder);
  const manager = /^(pnpm|yarn)\//.exec(process.env.npm_config_user_agent ?? '')?.[1] ?? 'npm';
  const commands = [
    ...(path === cwd ? [] : [`cd ${shellWord(folder.startsWith('-') ? `./${folder}` : folder)}`]),
    ...(isMember(origin, path) ? [] : [`${manager} install`]),
    `${manager} start`,
  ];
  return [
    `Made ${quote(folder)} from the ${template} template. To play it:`,
    commands.map((command) => `     ${command}`).join('\n'),
    `   Then "${manager} run dev" reloads the game each time you save a file in src.`,
  ].join('\n\n');
}

function shellWord(text: string): string {
  if (/^[\p{L}\p{N}_./-]+$/u.test(text)) return text;
  if (process.platform !== 'win32') return `'${text.replaceAll("'", "'\\''")}'`;
  // cmd knows only double quotes, but PowerShell would run what follows a `$` in them.
  return /[$`“”„]/.test(text) ? `'${text.replace(/['‘’‚‛]/g, '$&$&')}'` : `"${text}"`;
}
