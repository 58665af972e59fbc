import { type ChildProcess, spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

let replacement: readonly string[] | undefined;

/** For an exported script, which has no file beside it: gives the arguments with which Node is to start the process. */
export function replaceSoundProgram(args: readonly string[]): void {
  replacement = args;
}

function ownProgram(): string[] {
  const isSource = import.meta.url.endsWith('.ts');
  const program = fileURLToPath(new URL(`sound-process.${isSource ? 'ts' : 'js'}`, import.meta.url));
  return [...(isSource ? ['--import', import.meta.resolve('tsx')] : []), program];
}

/** It stays in the game's process group, so Ctrl+Z and `fg` reach it too. Undefined if the system refuses. */
export function startSoundProcess(): ChildProcess | undefined {
  try {
    return spawn(process.execPath, replacement ?? ownProgram(), {
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      serialization: 'advanced',
      windowsHide: true,
    });
  } catch {
    return undefined;
  }
}
