import { findObstacle } from './obstacle.ts';
import { startSoundProcess } from './start-process.ts';

const PATIENCE_MILLISECONDS = 10_000;

/** Opens the device as a game would, without playing. Gives the reason why games are silent, if they are. */
export async function checkSound(): Promise<string | undefined> {
  const obstacle = findObstacle();
  if (obstacle) return obstacle;
  const child = startSoundProcess();
  const broken = 'the sound process did not start';
  if (!child) return broken;
  let timer: NodeJS.Timeout | undefined;
  const problem = await new Promise<string | undefined>((resolve) => {
    const system = `${process.platform} ${process.arch}`;
    const failed = `the device did not open, or @audio/speaker has no binary that loads on this ${system}`;
    timer = setTimeout(resolve, PATIENCE_MILLISECONDS, 'the sound device does not answer');
    child.on('message', (greeting) => resolve(greeting === 'ready' ? undefined : failed));
    child.on('error', () => resolve(broken)).on('exit', () => resolve(broken));
  });
  clearTimeout(timer);
  child.kill('SIGKILL');
  return problem;
}
