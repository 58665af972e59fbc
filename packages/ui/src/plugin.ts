import type { BaseContext, PluginOf } from '@ttycade/core';
import { drawPanels, type Frame } from './draw.ts';
import { followFocus, operatePanels } from './operate.ts';

/** Panels work while time is paused, and are drawn after the screen filters, so that a scene can be dimmed behind one. */
export const panels: PluginOf<BaseContext, Frame> = {
  name: 'panels',
  systems: [
    { run: operatePanels, phase: 'input', before: ['on'] },
    { run: followFocus, phase: 'input' },
  ],
  draw: { run: drawPanels, phase: 'effects' },
};
