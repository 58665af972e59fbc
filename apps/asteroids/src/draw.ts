import { createRandom, type DrawContext, mix, optional, Position, pixelText, shape, type Vector, vec } from 'ttycade';
import { COLORS, FLAMES, LETTERS } from './look.ts';
import { Best, Mission, WAVES } from './rules.ts';
import { Ship } from './ship.ts';
import { Hull, zoomOf } from './space.ts';

const sky = createRandom(7);
const STARS = Array.from({ length: 45 }, () => ({ x: sky.float(0, 1), y: sky.float(0, 1) }));

export function drawStars({ screen, view }: DrawContext): void {
  for (const { x, y } of STARS) screen.pixels.set(x * view.width, y * view.height, COLORS.star);
}

export function drawHulls({ world, screen, view, camera, time }: DrawContext): void {
  const zoom = zoomOf(view);
  world.each([Position, Hull, optional(Ship)], (position, { lines, color, radius, angle }, ship) => {
    const middle = camera.toScreen(vec.scale(position, zoom));
    const reach = radius * zoom * 2.5;
    // What hangs over one edge shows at the other.
    for (const x of copies(middle.x, reach, view.width)) {
      for (const y of copies(middle.y, reach, view.height)) {
        const place = (point: Vector): Vector => vec.add({ x, y }, vec.rotate(vec.scale(point, radius * zoom), angle));
        if (ship && ship.shield > 0 && (ship.shield > 1 || time.tick % 12 < 6)) {
          screen.pixels.draw(shape.circle({ x, y }, radius * zoom * 2.3), mix(color, COLORS.space, 0.55));
        }
        for (const line of ship?.thrusting ? FLAMES[Math.floor(time.tick / 4) % 2] : []) {
          screen.pixels.draw(shape.polyline(line.map(place)), COLORS.flame);
        }
        for (const line of lines) screen.pixels.draw(shape.polyline(line.map(place)), color);
      }
    }
  });
}

function copies(at: number, reach: number, length: number): number[] {
  return [at - length, at, at + length].filter((copy) => copy > -reach && copy < length + reach);
}

export function drawStatus({ world, saves, screen, view, input, covered }: DrawContext): void {
  const { score, ships, wave, banner } = world.resource(Mission);
  const points = { text: String(score).padStart(5, '0'), color: COLORS.text, bold: true };
  screen.text(1, 0, [points, { text: ' ▲'.repeat(ships), color: COLORS.ship }]);
  screen.text(view.columns / 2, 0, `Wave ${wave} of ${WAVES}`, { color: COLORS.hint, align: 'center' });
  screen.text(view.columns - 1, 0, `Best ${saves.get(Best).score}`, { color: COLORS.hint, align: 'right' });
  if (covered) return;
  if (banner) {
    const image = pixelText(banner, { color: COLORS.gold, scale: Math.round(2 * zoomOf(view)) });
    screen.pixels.blit(image, (view.width - image.width) / 2, view.height / 5);
  }
  if (wave === 1 && score < 500) {
    screen.text(view.columns / 2, view.rows - 3, controls(input.hasReleases), { color: COLORS.hint, align: 'center' });
  }
}

export function drawTitle({ screen, view, saves, input }: DrawContext): void {
  const scale = Math.floor(2.5 * zoomOf(view) * 2) / 2;
  const pen = Math.round(scale * 0.6);
  const corner = { x: view.width / 2 - 26 * scale, y: view.height * 0.36 - 3 * scale };
  [...'ASTEROIDS'].forEach((letter, index) => {
    const place = ({ x, y }: Vector): Vector => vec.add(corner, vec.scale({ x: x + index * 6, y }, scale));
    const color = mix(COLORS.ship, COLORS.glow, index / 8);
    for (const line of LETTERS[letter]) {
      for (const { x, y } of shape.polyline(line.map(place))) screen.pixels.fillRect(x, y, pen, pen, color);
    }
  });
  const [column, row] = [view.columns / 2, Math.floor(view.rows * 0.58)];
  screen.text(column, row, ' Press Enter to play ', { color: COLORS.gold, bold: true, align: 'center' });
  screen.text(column, row + 2, controls(input.hasReleases), { color: COLORS.hint, align: 'center' });
  const { score } = saves.get(Best);
  if (score > 0) screen.text(view.columns - 1, 0, `Best ${score}`, { color: COLORS.hint, align: 'right' });
}

export function controls(hasReleases: boolean): string {
  return hasReleases
    ? '← → turn   ↑ thrusts   ↓ brakes\nSpace fires   Esc pauses'
    : '← → turn   ↑ engine on   ↓ off and brake\nSpace guns on   X off   Esc pauses';
}
