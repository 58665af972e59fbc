import type { BaseContext, PluginOf } from '@ttycade/core';
import type { BaseDrawContext } from '@ttycade/render';
import { drawPanels } from './draw.ts';
import { addFocus, removeFocus } from './focus.ts';
import { operatePanels } from './operate.ts';
import { followFocus, limitScrolls } from './scroll.ts';

/** Panels work while time is paused, and are drawn after the screen filters, so that a scene can be dimmed behind one. */
export const panels: PluginOf<BaseContext, BaseDrawContext> = {
  name: 'panels',
  join: addFocus,
  leave: removeFocus,
  systems: [
    { name: 'ttycade:operatePanels', run: operatePanels, phase: 'input', before: ['ttycade:on'] },
    { name: 'ttycade:followFocus', run: followFocus, phase: 'input' },
    { name: 'ttycade:limitScrolls', run: limitScrolls, phase: 'late' },
  ],
  draw: { name: 'ttycade:drawPanels', run: drawPanels, phase: 'effects' },
};
