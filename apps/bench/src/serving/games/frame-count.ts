import type { DrawContext, Plugin } from 'ttycade';

function drawTick({ screen, time }: DrawContext): void {
  screen.text(0, screen.rows - 1, String(time.tick % 10));
}

/** A frame in which nothing changed is not sent, and could not be told from a dropped one. */
export const frameCount: Plugin = { name: 'frame-count', draw: drawTick };
