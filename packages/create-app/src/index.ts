export { converse } from './converse.ts';
export { createProject } from './create-project.ts';
export { findTemplates } from './templates.ts';
