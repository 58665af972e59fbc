import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** Why there can be no sound here, as far as can be told without opening a device. */
export function findObstacle(): string | undefined {
  const { env, platform } = process;
  if (env.TTYCADE_MUTE && env.TTYCADE_MUTE !== '0') return 'TTYCADE_MUTE is set';
  const remote = ['SSH_CONNECTION', 'SSH_CLIENT', 'SSH_TTY'].find((name) => env[name]);
  if (remote) return `${remote} is set: over SSH, sound would come out of the far machine`;
  // The library would play into nothing, and not say so.
  if (platform === 'linux' && !hasServer(env) && !hasAlsaDevice(env)) {
    return 'no sound device: found no PulseAudio or PipeWire server, and no ALSA card';
  }
  return undefined;
}

function hasServer({ PULSE_SERVER: server, XDG_RUNTIME_DIR }: NodeJS.ProcessEnv): boolean {
  if (server) return !/^(unix:)?\/\S+$/.test(server) || existsSync(server.replace(/^unix:/, ''));
  const folder = XDG_RUNTIME_DIR ?? `/run/user/${process.getuid?.()}`;
  return ['pulse/native', 'pipewire-0'].some((socket) => existsSync(join(folder, socket)));
}

function hasAlsaDevice({ HOME = '' }: NodeJS.ProcessEnv): boolean {
  if (existsSync(join(HOME, '.asoundrc'))) return true;
  try {
    return readdirSync('/dev/snd').some((name) => /^pcm.*p$/.test(name));
  } catch {
    return false;
  }
}
