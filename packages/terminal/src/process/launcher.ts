import { readFileSync, readlinkSync } from 'node:fs';

interface ProcessInfo {
  readonly parent: number;
  readonly group: number;
  readonly command: string;
}

type Lookup = (pid: number) => ProcessInfo | undefined;

const PACKAGE_MANAGER = /^(\S*node\S* )?(\S*\/)?(npm|npx|pnpm|pnpx|yarn|bun|bunx)\b/;
/** A script that means its game to outlive it. */
const DETACHING = /\b(nohup|disown)\b|(?<![&>|])&(?![&>])/;

/**
 * Gives a test of whether the package manager that started this process has gone, or anything between the two.
 * npm passes a signal on to its shell only, which dies and leaves the game running.
 */
export function watchLauncher(): () => boolean {
  const { npm_execpath: manager, npm_lifecycle_script: script = '' } = process.env;
  if (!manager || DETACHING.test(script) || process.platform === 'win32') return () => false;
  const parent = process.ppid;
  let launchers: number[] = [];
  if (process.platform === 'linux') launchers = findLaunchers(readProc);
  else void listProcesses().then((lookup) => launchers.push(...findLaunchers(lookup)));
  // A shell gives a background job no input, which shows an `&` even in a script file.
  if (launchers.length > 0 && hasNoInput(process.pid) && !launchers.every(hasNoInput)) return () => false;
  return () => launchers.length > 0 && (process.ppid !== parent || !launchers.every(exists));
}

/** The ancestors up to the outermost package manager. A detached process has a group of its own, and so has none. */
function findLaunchers(lookup: Lookup): number[] {
  const own = lookup(process.pid);
  const ancestors: number[] = [];
  let count = 0;
  for (let pid = process.ppid; pid > 0; ) {
    const info = lookup(pid);
    if (!info || info.group !== own?.group) break;
    ancestors.push(pid);
    if (PACKAGE_MANAGER.test(info.command)) count = ancestors.length;
    pid = info.parent;
  }
  return ancestors.slice(0, count);
}

function hasNoInput(pid: number): boolean {
  try {
    return readlinkSync(`/proc/${pid}/fd/0`) === '/dev/null';
  } catch {
    return false;
  }
}

function readProc(pid: number): ProcessInfo | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'latin1');
    const [, parent, group] = stat.slice(stat.lastIndexOf(')') + 2).split(' ', 3);
    const command = readFileSync(`/proc/${pid}/cmdline`, 'latin1').replaceAll('\0', ' ');
    return { parent: Number(parent), group: Number(group), command };
  } catch {
    return undefined;
  }
}

async function listProcesses(): Promise<Lookup> {
  const all = new Map<number, ProcessInfo>();
  try {
    const [{ execFile }, { promisify }] = await Promise.all([import('node:child_process'), import('node:util')]);
    const columns = ['pid=', 'ppid=', 'pgid=', 'args='].flatMap((name) => ['-o', name]);
    const { stdout } = await promisify(execFile)('ps', ['-A', ...columns], { maxBuffer: 2 ** 24 });
    for (const [, pid, parent, group, command] of stdout.matchAll(/^ *(\d+) +(\d+) +(\d+) +(.*)$/gm)) {
      all.set(Number(pid), { parent: Number(parent), group: Number(group), command });
    }
  } catch {
    // Without `ps`, nothing is watched.
  }
  return (pid) => all.get(pid);
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}
