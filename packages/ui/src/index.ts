export { Panel } from './panel.ts';
export { panels } from './plugin.ts';
export { ui } from './ui.ts';
export { ProgressBar, Slider } from './widgets/bars.ts';
export { Menu } from './widgets/menu.ts';
export { TextField } from './widgets/text-field.ts';
export { Widget } from './widgets/widget.ts';
