import { type ChildProcess, spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** It stays in the game's process group, so Ctrl+Z and `fg` reach it too. Undefined if the system refuses. */
export function startSoundProcess(): ChildProcess | undefined {
  const isSource = import.meta.url.endsWith('.ts');
  const program = fileURLToPath(new URL(`sound-process.${isSource ? 'ts' : 'js'}`, import.meta.url));
  try {
    return spawn(process.execPath, [...(isSource ? ['--import', import.meta.resolve('tsx')] : []), program], {
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      serialization: 'advanced',
      windowsHide: true,
    });
  } catch {
    return undefined;
  }
}
