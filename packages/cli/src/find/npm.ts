import { execFile } from 'node:child_process';
import { UsageError } from '@ttycade/core';
import { harmless } from '@ttycade/terminal';

/** With npm's retries, a player who is offline would wait over a minute to be told. */
const FLAGS = ['--json', '--fetch-retries=0', '--prefer-online', '--no-prefer-offline', '--no-update-notifier'];
const MOST_BYTES = 64 * 2 ** 20;
const UNREACHABLE = /^(ENOTFOUND|EAI_AGAIN|ECONN|ENET|EHOST|E\w*TIME(D)?OUT|ERR_SOCKET|FETCH_ERROR|ENOTCACHED)/;

/** A failure of npm, with its code, such as `E404`. */
export class NpmError extends UsageError {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

/**
 * Runs the user's own npm, so that their registry, proxy and login apply, and gives what it prints.
 * On Windows a shell reads `args`, so they must hold nothing that has not been checked.
 */
export function npm(args: readonly string[], signal?: AbortSignal, cwd?: string): Promise<string> {
  // npm is a batch file on Windows, and cmd would look for it in the current folder first.
  const shell = process.platform === 'win32';
  const env = { ...process.env, NoDefaultCurrentDirectoryInExePath: '1' };
  const words = [...args, ...FLAGS];
  const [program, ...rest] = shell ? [`npm ${words.map((word) => `"${word}"`).join(' ')}`] : ['npm', ...words];
  return new Promise((resolve, reject) => {
    // Asked more gently, npm would first wait for a registry that does not answer.
    const end = (): void => void child.kill('SIGKILL');
    const child = execFile(program, rest, { cwd, env, shell, maxBuffer: MOST_BYTES }, (error, stdout, stderr) => {
      process.off('exit', end);
      signal?.removeEventListener('abort', end);
      if (signal?.aborted) reject(signal.reason);
      else if (error) reject(failureOf(error.code, stdout, stderr || error.message));
      else resolve(stdout);
    });
    process.prependListener('exit', end);
    signal?.addEventListener('abort', end);
    if (signal?.aborted) end();
  });
}

/** The same, for a command that answers in JSON. */
export async function askNpm(args: readonly string[], signal?: AbortSignal): Promise<unknown> {
  const text = await npm(args, signal);
  try {
    return JSON.parse(text || 'null');
  } catch {
    throw new NpmError('', `"npm ${args[0]}" gave no JSON. Check which registry "npm config get registry" names.`);
  }
}

function failureOf(status: unknown, stdout: string, stderr: string): NpmError {
  if (status === 'ENOENT') return new NpmError('', 'Finding games needs npm, which is not on the PATH. Install npm.');
  const { code = '', summary = stderr } = reportIn(stdout);
  const lines = harmless(String(summary)).trim().split('\n');
  // Of a search's long URL, only the registry is news.
  const said = `npm says: ${lines
    .slice(0, 3)
    .join(' ')
    .replace(/-\/v1\/search\S*/, '')}`;
  if (UNREACHABLE.test(code)) {
    const fix = "Check your connection and npm's registry and proxy. Games in the cache play offline.";
    return new NpmError(code, `The registry cannot be reached. ${fix}\n${said}`);
  }
  if (/^(E401|E403|ENEEDAUTH)$/.test(code))
    return new NpmError(code, `The registry refused. Try "npm login".\n${said}`);
  return new NpmError(code, said);
}

function reportIn(stdout: string): { code?: string; summary?: string } {
  try {
    return JSON.parse(stdout).error ?? {};
  } catch {
    return {};
  }
}
