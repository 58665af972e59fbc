import { PassThrough } from 'node:stream';
import { USUAL_TERMINAL } from '@ttycade/engine';
import { type Capabilities, openTerminal, type Terminal, withTerminal } from '@ttycade/terminal';

/** A game does not wait this long, but it does take in late replies, so the report must too. */
const REPLY_WAIT_MS = 1000;

export interface Findings {
  readonly capabilities: Capabilities;
  readonly env: NodeJS.ProcessEnv;
  /** Why the terminal was not asked, if it was not. Only the environment then speaks for it. */
  readonly obstacle: string | undefined;
  /** Undefined if neither the system nor the terminal tells it. */
  readonly size: { readonly columns: number; readonly rows: number } | undefined;
  /** The cells that a line of the report may take. */
  readonly width: number;
}

export async function examine(): Promise<Findings> {
  const { env, stdout } = process;
  const obstacle = findObstacle();
  const terminal = await (obstacle ? fromEnvironment(env) : withTerminal({}, onceAnswered));
  const { capabilities } = terminal;
  const { columns, rows } = capabilities.size === 'measured' ? terminal : stdout;
  const size = columns && rows ? { columns, rows } : undefined;
  return { capabilities, env, obstacle, size, width: Math.min(columns || Infinity, USUAL_TERMINAL.columns) - 3 };
}

function findObstacle(): string | undefined {
  if (!process.stdout.isTTY) return 'output is not a terminal';
  if (!process.stdin.isTTY) return 'input is not a terminal';
  return process.env.TERM === 'dumb' ? 'TERM is dumb' : undefined;
}

async function fromEnvironment(env: NodeJS.ProcessEnv): Promise<Terminal> {
  const silent = await openTerminal({ input: new PassThrough(), output: new PassThrough(), env });
  silent.close();
  return silent;
}

function onceAnswered(terminal: Terminal): Promise<Terminal> {
  return new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      resolve(terminal);
    };
    const timer = setTimeout(finish, terminal.capabilities.answered ? 0 : REPLY_WAIT_MS);
    terminal.on('capabilities', () => terminal.capabilities.answered && finish());
  });
}
