// An exported script shows the title alone in place of this module, since terminal-kit cannot be bundled.
import { hasColor, type KitBar, withKit } from './kit.ts';

const BAR_COLUMNS = 24;
/** terminal-kit throws if the bar has no room. */
const LEAST_BAR_COLUMNS = 6;

/** What is being done, and how much of it from 0 to 1. With no `share`, a wheel turns. */
export interface Status {
  readonly title: string;
  readonly share?: number;
}

/** A bar is made for each draw, since one keeps its first width and the window may change. */
export function barOf({ title, share }: Status, columns: number, turns: number): string {
  const width = Math.min(title.length + 1 + BAR_COLUMNS, columns);
  if (width < 2 * LEAST_BAR_COLUMNS) return '';
  let bar: KitBar | undefined;
  withKit((terminal) => {
    const plain = terminal.noFormat;
    terminal.width = width + 1;
    bar = terminal.progressBar({
      ...{ title, titleSize: Math.min(title.length + 1, width - LEAST_BAR_COLUMNS), width },
      ...{ syncMode: true, minRefreshTime: 0 },
      ...{ titleStyle: plain, etaStyle: plain, itemStyle: plain, barBracketStyle: plain },
      barStyle: hasColor() ? plain.cyan : plain,
    });
    // The wheel takes a quarter turn at each update.
    for (let turn = turns % 4; turn > 0; turn--) bar.update({});
  });
  return withKit((terminal) => {
    bar?.update({ progress: share });
    // terminal-kit leaves the cursor on the title's first letter.
    terminal.column(share === undefined ? Math.min(width, title.length + 5) : width + 2);
  });
}
