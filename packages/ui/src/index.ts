export { Panel } from './panel.ts';
export { panels } from './plugin.ts';
export { ui } from './ui.ts';
export type { ProgressBar, Slider } from './widgets/bars.ts';
export type { Menu } from './widgets/menu.ts';
export type { TextField } from './widgets/text-field.ts';
export type { Widget } from './widgets/widget.ts';
