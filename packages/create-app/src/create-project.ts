import { basename, resolve } from 'node:path';
import { UsageError, unknownName } from '@ttycade/core';
import { cannotWrite, problemWith } from './destination.ts';
import { type Files, writeAllOrNone } from './files.ts';
import { isMember, joinWorkspace, memberFiles } from './member.ts';
import { type Origin, runScript } from './origin.ts';
import { standaloneFiles } from './standalone.ts';
import { findTemplates, type Template } from './templates.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export interface Order {
  /** As the user wrote it, from `cwd`. */
  readonly folder: string;
  readonly cwd: string;
  readonly template: string;
}

/** Makes a whole project or none: all of it is ready in memory before the first file is written. */
export async function createProject(origin: Origin, order: Order, announce: (step: string) => void): Promise<void> {
  const template = templateNamed(origin, order.template);
  const problem = problemWith(order.folder, order.cwd);
  if (problem) throw new UsageError(problem);
  const path = resolve(order.cwd, order.folder);
  if (isMember(origin, path)) {
    announce('Joining the workspace');
    return write(order, memberFiles(origin.root, basename(path), template), () => joinWorkspace(origin));
  }
  if (origin.isSource) {
    announce('Building ttycade, for the project to keep a copy');
    runScript(origin, 'build.mjs');
  }
  write(order, await standaloneFiles(origin.root, basename(path), template), () => {});
}

export function templateNamed(origin: Origin, name: string): Template {
  const templates = findTemplates(origin);
  const template = templates.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase());
  const names = templates.map((candidate) => candidate.name);
  if (!template) throw new UsageError(unknownName('template', name, names));
  return template;
}

function write({ folder, cwd }: Order, files: Files, finish: () => void): void {
  // With a listener, a signal cannot end the process midway. Ctrl+C still ends a script that `finish` runs.
  const ignore = (): void => {};
  for (const signal of SIGNALS) process.on(signal, ignore);
  try {
    writeAllOrNone(resolve(cwd, folder), files, finish);
  } catch (error) {
    throw error instanceof Error && 'syscall' in error ? new UsageError(cannotWrite(folder, error)) : error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, ignore);
  }
}
