// Screens as bitmaps, in the font that `--screenshot` uses.
import { CellPicture, type Look } from '@ttycade/raster';
import { Bitmap, defineGame, type Game, type Mode, type Plugin, type Scene, Screen, type Surface } from 'ttycade';
import { startGame, type TestGame } from 'ttycade/testing';

/** For each picture's name, how to make it. */
export type Pictures = Record<string, () => Bitmap | Promise<Bitmap>>;

export type Shoot = (look?: Partial<Look>) => Bitmap;

function shotOf(surface: Surface, look: Partial<Look> = {}): Bitmap {
  const picture = new CellPicture(surface, { color: 'truecolor', mode: surface.mode, ...look });
  picture.show(surface);
  const { width, height, data } = picture.toPixels();
  const bitmap = new Bitmap(width, height);
  bitmap.data.set(data);
  return bitmap;
}

export function drawn(columns: number, rows: number, draw: (screen: Surface) => void, mode?: Mode): Bitmap {
  const screen = new Screen({ columns, rows, mode });
  draw(screen);
  return shotOf(screen);
}

/** Starts a game, and gives it with a function that pictures it. */
export async function play(definition: Game, seed = 1): Promise<[TestGame, Shoot]> {
  let surface: Surface;
  const lens: Plugin = { name: 'lens', draw: ({ screen }) => (surface = screen) };
  const game = await startGame({ ...definition, plugins: [lens, ...(definition.plugins ?? [])] }, { seed });
  game.tick();
  const shoot: Shoot = (look) => {
    game.pixels();
    return shotOf(surface, { border: definition.border, ...look });
  };
  return [game, shoot];
}

export function playScene(
  scene: Scene,
  width: number,
  height: number,
  more: Partial<Game> = {},
): ReturnType<typeof play> {
  return play(defineGame({ name: 'sample', width, height, scenes: { scene }, ...more }));
}

export async function sceneShot(scene: Scene, width: number, height: number): Promise<Bitmap> {
  const [, shoot] = await playScene(scene, width, height);
  return shoot();
}
