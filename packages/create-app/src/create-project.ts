import { basename, resolve } from 'node:path';
import { UsageError, unknownName } from '@ttycade/core';
import { cannotWrite, problemWith } from './destination.ts';
import { type Files, writeAllOrNone } from './files.ts';
import { type Checkpoint, holdingSignals } from './interruption.ts';
import { isMember, joinWorkspace, memberFiles } from './member.ts';
import { type Origin, runScript } from './origin.ts';
import { standaloneFiles } from './standalone.ts';
import { findTemplates, type Template } from './templates.ts';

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
    const files = memberFiles(origin.root, basename(path), template);
    return write(order, files, (checkpoint) => joinWorkspace(origin, checkpoint));
  }
  if (origin.isSource) {
    announce('Building ttycade, for the project to keep a copy');
    runScript(origin, 'build.mjs');
  }
  await write(order, await standaloneFiles(origin.root, basename(path), template), (checkpoint) => checkpoint());
}

export function templateNamed(origin: Origin, name: string): Template {
  const templates = findTemplates(origin);
  const template = templates.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase());
  const names = templates.map((candidate) => candidate.name);
  if (!template) throw new UsageError(unknownName('template', name, names));
  return template;
}

async function write(order: Order, files: Files, finish: (checkpoint: Checkpoint) => Promise<void>): Promise<void> {
  const path = resolve(order.cwd, order.folder);
  try {
    await holdingSignals((checkpoint) => writeAllOrNone(path, files, () => finish(checkpoint)));
  } catch (error) {
    throw error instanceof Error && 'syscall' in error ? new UsageError(cannotWrite(order.folder, error)) : error;
  }
}
