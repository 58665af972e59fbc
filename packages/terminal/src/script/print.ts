import { type Printable, type PrintOptions, renderFor } from '@ttycade/encoder';
import type { ColorDepth } from '@ttycade/graphics';
import { DRAWS_BLOCKS } from '../capabilities/capabilities.ts';
import { detectColor } from '../capabilities/color.ts';
import { keepingKeys } from './between-keys.ts';

/**
 * Writes a bitmap, cells or styled text at the cursor, and ends the line. It uses the colours that the output has:
 * none in a pipe or with `NO_COLOR`. A picture is cut off at the terminal's right edge.
 * @example print(['Tests ', { text: 'passed', color: 'lime', bold: true }]);
 */
export function print(thing: Printable, options: PrintOptions = {}): void {
  const { env, stdout } = process;
  const name = env.TERM_PROGRAM ?? (env.VTE_VERSION ? 'vte' : env.TERM?.replace('xterm-', ''));
  const seamless = stdout.isTTY && !DRAWS_BLOCKS.test(name ?? '');
  const output = { color: outputColor(), columns: stdout.columns || undefined, seamless };
  overlookWriteErrors();
  keepingKeys(() => console.log(renderFor(output, thing, options)));
}

const ignore = (): void => {};

/** The reader of a pipe may have gone. The console allows for that, but not under a loader such as tsx, whose thread pipes to `stdout`. */
function overlookWriteErrors(): void {
  const { stdout } = process;
  if (stdout.isTTY || stdout.listeners('error').includes(ignore)) return;
  stdout.on('error', ignore);
  setImmediate(() => stdout.off('error', ignore));
}

/** The colours of the process's standard output, as far as the environment tells. */
export function outputColor(): ColorDepth {
  const { env, stdout } = process;
  return stdout.isTTY || env.FORCE_COLOR ? detectColor(env, env.TERM_PROGRAM)[0] : 'none';
}
