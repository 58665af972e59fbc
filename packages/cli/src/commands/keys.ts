import { once } from 'node:events';
import { UsageError } from '@ttycade/core';
import type { Screen } from '@ttycade/encoder';
import { parseFlags } from '@ttycade/local';
import { screenFor, type Terminal, withTerminal } from '@ttycade/terminal';
import { type About, HELP_FLAG, showHelp } from '../help.ts';
import { Activity } from '../keys/activity.ts';
import { drawActivity } from '../keys/draw-activity.ts';
import { openLog } from '../keys/log-file.ts';

const FLAGS = {
  log: { value: 'FILE', read: String, help: 'Also write each event to FILE as a line of JSON' },
  ...HELP_FLAG,
};

export async function run(args: readonly string[], about: About): Promise<number> {
  const flags = parseFlags(FLAGS, args).values;
  if (flags.help) return showHelp(about, FLAGS);
  if (!process.stdin.isTTY || !process.stdout.isTTY) {
    throw new UsageError('keys needs a terminal, with no pipe or redirection. To keep the events, add --log FILE.');
  }
  const log = flags.log === undefined ? undefined : openLog(flags.log);
  await withTerminal({ mouse: true }, async (terminal, signal) => {
    const activity = new Activity();
    const repaint = keepShowing(terminal, activity);
    terminal.on('input', (event) => {
      log?.(event);
      activity.note(event, performance.now() / 1000);
      repaint();
    });
    await once(signal, 'abort');
  });
  return 0;
}

/** Gives a function that asks for a frame. A burst of events makes one frame, and a busy link makes it wait. */
function keepShowing(terminal: Terminal, activity: Activity): () => void {
  let screen: Screen | undefined;
  let isScheduled = false;

  function paint(): void {
    isScheduled = false;
    if (terminal.busy) return;
    screen ??= screenFor(terminal);
    drawActivity(screen, activity, terminal.capabilities);
    const bytes = screen.flush();
    if (bytes.length > 0) terminal.write(bytes);
  }

  function repaint(): void {
    if (!isScheduled) setImmediate(paint);
    isScheduled = true;
  }

  function startAfresh(): void {
    screen = undefined;
    repaint();
  }

  terminal.on('drain', repaint).on('resize', startAfresh).on('resume', startAfresh).on('capabilities', startAfresh);
  terminal.on('repaint', startAfresh);
  repaint();
  return repaint;
}
