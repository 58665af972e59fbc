import { resolve } from 'node:path';
import type { Order } from './create-project.ts';
import { isMember } from './member.ts';
import type { Origin } from './origin.ts';

/** The commands to type next, for the package manager that started this one. */
export function nextSteps(origin: Origin, { folder, cwd }: Order): string[] {
  const path = resolve(cwd, folder);
  const manager = process.env.npm_config_user_agent?.startsWith('pnpm/') ? 'pnpm' : 'npm';
  return [
    ...(path === cwd ? [] : [`cd ${shellWord(folder.startsWith('-') ? `./${folder}` : folder)}`]),
    ...(isMember(origin, path) ? [] : [`${manager} install`]),
    `${manager} start      # play`,
    `${manager} run dev    # play, and reload on every save`,
  ];
}

function shellWord(text: string): string {
  if (/^[\p{L}\p{N}_./-]+$/u.test(text)) return text;
  return process.platform === 'win32' ? `"${text}"` : `'${text.replaceAll("'", "'\\''")}'`;
}
