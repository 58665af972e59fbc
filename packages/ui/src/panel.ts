import { type Component, defineComponent } from '@ttycade/core';
import type { Text } from '@ttycade/graphics';
import type { Widget } from './widgets/widget.ts';

/** How far across and down the spare room each anchor puts a panel. */
export const ANCHORS = {
  'top-left': [0, 0],
  top: [0.5, 0],
  'top-right': [1, 0],
  left: [0, 0.5],
  center: [0.5, 0.5],
  right: [1, 0.5],
  'bottom-left': [0, 1],
  bottom: [0.5, 1],
  'bottom-right': [1, 1],
} as const;

export interface PanelFields {
  title: Text;
  /** From top to bottom. Text is wrapped to fit, and `''` is a blank row. `false`, `null` and `undefined` are skipped. */
  items: (Widget | Text | false | null | undefined)[];
  anchor: keyof typeof ANCHORS;
  /** Cells to the right of and below the anchor's place. A panel never leaves the screen. */
  column: number;
  row: number;
  /** Its width, border included, as far as the screen allows. With 0 it fits its items. */
  columns: number;
  /** Of the title and the text. */
  align: 'left' | 'center' | 'right';
  /** Keeps all keys and clicks from the scene and from other panels. Escape despawns it. */
  modal: boolean;
  visible: boolean;
  /** Rows hidden above, in a panel that is taller than the screen. It follows the focus and the wheel, and stops at each end. */
  scroll: number;
}

/**
 * A box of text and widgets, fixed to the screen. The later spawned is in front.
 *
 * @example
 * world.spawn(Panel({ title: 'Paused', items: [ui.menu({ Resume: () => scenes.pop(), Quit: () => scenes.quit() })] }));
 */
export const Panel: Component<PanelFields> = defineComponent<PanelFields>(
  'Panel',
  {
    title: '',
    items: [],
    anchor: 'center',
    column: 0,
    row: 0,
    columns: 0,
    align: 'center',
    modal: false,
    visible: true,
    scroll: 0,
  },
  { looks: ['title', 'items', 'anchor', 'column', 'row', 'columns', 'align', 'scroll'] },
);
