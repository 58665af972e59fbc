import { clamp, type Vector, vec } from '@ttycade/core';
import { defineGame, defineScene, Session } from '@ttycade/engine';
import { type Camera, cellSize, type MapObject, type Surface, spawnMap, type TileMap } from '@ttycade/render';
import { drawFitted, type Look } from './fit.ts';
import type { Subject } from './subject.ts';

const DIRECTIONS: Record<string, Vector> = {
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
};
/** Screen pixels for each key stroke. */
const STEP = 8;
/** The largest surface there is, in half-block pixels. */
const MOST_PIXELS = 2000;
const ANIMATIONS_A_SECOND = 20;

/** Scrolls through a map. A game with no systems draws it, so that it looks as it will in play. */
export class MapSubject implements Subject {
  readonly #map: TileMap;
  readonly #session: Session;
  readonly #isAnimated: boolean;
  #camera!: Camera;
  #size = { width: 0, height: 0 };
  /** The map's pixels to one of the screen's, along a side. */
  #shrink = 1;
  #canShrink = true;
  #clock = performance.now();

  constructor(map: TileMap) {
    const objects = map.layers.flatMap((layer) => (layer.kind === 'objects' ? layer.objects : []));
    const show = defineScene({
      background: map.background,
      enter: ({ world, camera }) => {
        spawnMap(world, map, Object.fromEntries(objects.map((object) => [object.class, () => []])));
        this.#camera = Object.assign(camera, firstTileOf(map));
      },
    });
    const start = { seed: 0, releases: true, columns: 1, rows: 1 };
    this.#session = new Session(defineGame({ name: 'view', scenes: { show } }), start);
    this.#map = map;
    this.#isAnimated = isAnimated(map, objects);
  }

  obey(key: string, shift: boolean): void {
    if (key === '-' && this.#canShrink) this.#shrink *= 2;
    else if (key === '+' || key === '=') this.#shrink = Math.max(1, this.#shrink / 2);
    else this.hold(key, shift);
  }

  hold(key: string, shift: boolean): void {
    if (!Object.hasOwn(DIRECTIONS, key)) return;
    const [{ x, y }, { width, height }] = [DIRECTIONS[key], this.#size];
    const move = shift ? { x: x * width, y: y * height } : vec.scale({ x, y }, STEP * this.#shrink);
    Object.assign(this.#camera, vec.add(this.#camera, move));
  }

  advance(): string {
    const beat = this.#isAnimated ? Math.floor((performance.now() / 1000) * ANIMATIONS_A_SECOND) : 0;
    return [this.#camera.x, this.#camera.y, this.#shrink, beat].join();
  }

  draw(screen: Surface, rows: number, look: Look): ReturnType<Subject['draw']> {
    const { bounds } = this.#map;
    this.#frame(screen.pixels.width * screen.pixelAspect, rows, look);
    this.#catchUp();
    const picture = this.#session.draw().pixels.crop({ x: 0, y: 0, ...this.#size });
    if (rows > 0) drawFitted(screen, rows, [picture], 0, look);
    return {
      details: [`${this.#camera.x},${this.#camera.y}`, `${bounds.width}x${bounds.height}`],
      keys: [['←→↑↓ -+', `1:${this.#shrink}`]],
    };
  }

  /** Sizes the game to the part of the map that fits, keeping the middle of the view where it was. */
  #frame(across: number, rows: number, { mode }: Look): void {
    const { bounds } = this.#map;
    const [wide, tall] = [across, rows * cellSize(mode).height].map((side) => Math.floor(side * this.#shrink));
    const width = Math.max(1, Math.min(wide, bounds.width, MOST_PIXELS));
    const height = Math.max(1, Math.min(tall, bounds.height, MOST_PIXELS));
    const last = this.#size;
    if (width !== last.width || height !== last.height) {
      this.#session.tick([{ type: 'resize', columns: width, rows: Math.ceil(height / 2) }]);
    }
    const camera = this.#camera;
    camera.x = clamp(camera.x + ((last.width - width) >> 1), bounds.x, bounds.x + bounds.width - width);
    camera.y = clamp(camera.y + ((last.height - height) >> 1), bounds.y, bounds.y + bounds.height - height);
    this.#size = { width, height };
    this.#canShrink = (width < bounds.width || height < bounds.height) && 2 * Math.max(wide, tall) <= MOST_PIXELS;
  }

  /** After a pause, such as Ctrl+Z, at most a second is made up. */
  #catchUp(): void {
    const now = performance.now();
    const tick = 1000 / this.#session.tickRate;
    for (this.#clock = Math.max(this.#clock, now - 1000); this.#clock < now; this.#clock += tick)
      this.#session.tick([]);
  }
}

function isAnimated({ layers }: TileMap, objects: readonly MapObject[]): boolean {
  const tiles = layers.flatMap((layer) => (layer.kind === 'tiles' ? layer.grid.kinds : []));
  return [...tiles, ...objects.map(({ tile }) => tile)].some((tile) => tile?.animation);
}

/** Where to look first: a map's corner may well be empty. */
function firstTileOf({ layers, bounds }: TileMap): Vector {
  for (const layer of layers) {
    if (layer.kind !== 'tiles' || !layer.visible) continue;
    const { squares, columns, tileWidth, tileHeight } = layer.grid;
    const at = squares.findIndex((kind) => kind > 0);
    if (at < 0) continue;
    return {
      x: Math.floor(layer.x) + (at % columns) * tileWidth,
      y: Math.floor(layer.y) + Math.floor(at / columns) * tileHeight,
    };
  }
  return { x: bounds.x, y: bounds.y };
}
