import { type Bitmap, clamp, type DrawContext, mix, type Vector, vec } from 'ttycade';
import { centerOf, HEIGHT, WIDTH } from './board.ts';
import { COLORS, TITLE_STROKES } from './look.ts';
import { Best, pace, Score, Snake } from './rules.ts';

export function drawBoard({ world, saves, screen }: DrawContext): void {
  screen.pixels.fillRect(0, 2, WIDTH, HEIGHT - 3, COLORS.wall);
  screen.pixels.fillRect(1, 3, WIDTH - 2, HEIGHT - 5, COLORS.field);
  screen.text(1, 0, `Score ${world.resource(Score).apples}`, { color: COLORS.text, bold: true });
  screen.text(WIDTH - 1, 0, `Best ${saves.get(Best).apples}`, { color: COLORS.hint, align: 'right' });
}

/** The rules move a square at a time; the picture slides both ends, so that the snake glides. */
export function drawSnake({ world, time, screen }: DrawContext): void {
  const { body, vacated, steppedAt } = world.resource(Snake);
  const progress = clamp((time.elapsed - steppedAt) / pace({ world }), 0, 1);
  const nose = vec.lerp(body[1], body[0], progress);
  const tip = vec.lerp(vacated, body[body.length - 1], progress);
  drawBody(screen.pixels, [nose, ...body.slice(1), tip]);
  drawHead(screen.pixels, nose, vec.subtract(body[0], body[1]));
}

export function drawTitle({ screen }: DrawContext): void {
  for (const stroke of TITLE_STROKES) {
    const path = stroke.flatMap((x, index) => (index % 2 === 0 ? [{ x, y: stroke[index + 1] }] : []));
    drawBody(screen.pixels, path);
  }
  drawHead(screen.pixels, { x: 3, y: 1 }, { x: 1, y: 0 });
  screen.text(WIDTH / 2, 15, 'Press Enter to play', { color: COLORS.gold, bold: true, align: 'center' });
  screen.text(WIDTH / 2, 18, 'Arrows or WASD steer   Esc pauses', { color: COLORS.hint, align: 'center' });
}

function drawBody(pixels: Bitmap, path: Vector[]): void {
  const links = path.length - 1;
  for (let link = links - 1; link >= 0; link--) {
    for (let along = 1; along >= 0; along -= 1 / 16) {
      const { x, y } = centerOf(vec.lerp(path[link], path[link + 1], along));
      pixels.fillRect(x - 1, y - 1, 3, 3, mix(COLORS.head, COLORS.tail, (link + along) / links));
    }
  }
}

function drawHead(pixels: Bitmap, square: Vector, heading: Vector): void {
  const { x, y } = centerOf(square);
  pixels.fillRect(x - 2, y - 1, 5, 3, COLORS.head);
  pixels.fillRect(x - 1, y - 2, 3, 5, COLORS.head);
  for (const side of [-1, 1]) {
    const eye = { x: x + side * heading.y, y: y + side * heading.x };
    pixels.set(eye.x, eye.y, COLORS.text);
    pixels.set(eye.x + heading.x, eye.y + heading.y, COLORS.eye);
  }
}
