import { homedir } from 'node:os';
import { relative } from 'node:path';
import { cancel, intro, log, outro, select, text } from '@clack/prompts';
import { UsageError } from '@ttycade/core';
import { createProject, type Order, templateNamed } from './create-project.ts';
import { problemWith } from './destination.ts';
import { Interrupted } from './interruption.ts';
import { isCheckout } from './member.ts';
import type { Origin } from './origin.ts';
import { summary } from './summary.ts';
import { findTemplates, STARTER } from './templates.ts';

const INTERRUPTED = 130;

/** What the command line says. */
export interface Request extends Partial<Order> {
  readonly cwd: string;
  readonly yes?: boolean;
}

/** Makes a project, asking on a terminal for what the request leaves out. Gives the exit status. */
export async function converse(origin: Origin, request: Request): Promise<number> {
  const asks = process.stdin.isTTY && process.stdout.isTTY && !request.yes;
  try {
    await (asks ? withPrompts(origin, request) : withDefaults(origin, request));
    return 0;
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    (asks ? cancel : console.error)('Cancelled. Nothing was made.');
    return INTERRUPTED;
  }
}

async function withDefaults(origin: Origin, { folder, template = STARTER, cwd, yes }: Request): Promise<void> {
  if (folder === undefined && !yes)
    throw new UsageError('With no terminal to ask on, name a folder: ttycade create DIR.');
  const order = { folder: folder ?? usualFolder(origin, cwd), template, cwd };
  await createProject(origin, order, (step) => console.log(`${step}...`));
  console.log(summary(origin, order));
}

async function withPrompts(origin: Origin, { folder, template, cwd }: Request): Promise<void> {
  // A mistake on the command line is told before any question.
  const problem = folder !== undefined && problemWith(folder, cwd);
  if (problem) throw new UsageError(problem);
  if (template !== undefined) templateNamed(origin, template);
  intro('A new ttycade game');
  const order = {
    folder: folder ?? (await askFolder(origin, cwd)),
    template: template ?? (await askTemplate(origin)),
    cwd,
  };
  await createProject(origin, order, log.step);
  outro(summary(origin, order));
}

async function askFolder(origin: Origin, cwd: string): Promise<string> {
  const usual = usualFolder(origin, cwd);
  // No shell reads this answer, so `~` is still there.
  const meant = (typed = ''): string => typed.trim().replace(/^~(?=$|[\\/])/, homedir) || usual;
  const validate = (typed?: string): string | undefined => problemWith(meant(typed), cwd);
  return meant(answer(await text({ message: 'In which folder?', placeholder: usual, defaultValue: usual, validate })));
}

async function askTemplate(origin: Origin): Promise<string> {
  const options = findTemplates(origin).map(({ name, description }) => ({
    value: name,
    hint: name === STARTER ? 'A small game with comments to learn from' : description,
  }));
  return answer(await select({ message: 'Starting from which game?', options }));
}

function answer(given: string | symbol): string {
  if (typeof given !== 'string') throw new Interrupted();
  return given;
}

function usualFolder(origin: Origin, cwd: string): string {
  return isCheckout(origin) && relative(origin.root, cwd) === '' ? 'apps/my-game' : 'my-game';
}
