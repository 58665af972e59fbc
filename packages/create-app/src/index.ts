export { converse } from './converse.ts';
export { createProject } from './create-project.ts';
export type { Origin } from './origin.ts';
export { findTemplates } from './templates.ts';
