import { Position, type Recipe, unknownName, type World } from '@ttycade/core';
import { Animation } from '../animation/animation.ts';
import { Parallax } from '../camera/camera.ts';
import { Sprite } from '../sprites/sprite.ts';
import { TileLayer } from './tile-layer.ts';
import type { MapLayer, MapObject, TileMap } from './tile-map.ts';

type Recipes = Readonly<Record<string, (object: MapObject) => Recipe>>;

/**
 * Puts a map's layers and objects into a world. An object gets its `Position`, then the recipe for its class,
 * or for its name if it has no class.
 * The first object layer is at z 0, so sprites are in front of the layers below it and behind those above.
 *
 * @example
 * spawnMap(world, level, { coin: () => [Coin(), Sprite({ image: gold }), Collider()] });
 */
export function spawnMap(world: World, map: TileMap, recipes: Recipes = {}): void {
  const firstObjects = map.layers.findIndex(({ kind }) => kind === 'objects');
  map.layers.forEach((layer, index) => {
    const { x, y, name, opacity, visible } = layer;
    const look = { z: index - (firstObjects < 0 ? map.layers.length : firstObjects), opacity, visible };
    if (layer.kind === 'tiles') {
      world.spawn(Position({ x, y }), TileLayer({ name, grid: layer.grid.clone(), ...look }), parallaxOf(map, layer));
    } else if (layer.kind === 'image') {
      world.spawn(Position({ x, y }), Sprite({ image: layer.image, ...look }), parallaxOf(map, layer));
    } else {
      for (const object of layer.objects) {
        const shown = spriteOf(object, { ...look, visible: visible && object.visible });
        const own = recipeOf(object, recipes);
        if (shown || own)
          world.spawn(Position({ x: object.x, y: object.y }), shown ?? [], parallaxOf(map, layer), own ?? []);
      }
    }
  });
}

function parallaxOf({ parallaxOrigin: origin }: TileMap, layer: MapLayer): Recipe {
  const { parallaxX: x, parallaxY: y } = layer;
  const { repeatX = false, repeatY = false } = layer.kind === 'image' ? layer : {};
  return x === 1 && y === 1 && !repeatX && !repeatY ? [] : Parallax({ x, y, origin, repeatX, repeatY });
}

function spriteOf(object: MapObject, look: { z: number; opacity: number; visible: boolean }): Recipe | undefined {
  if (!object.tile?.image) return undefined;
  const { image, animation, offsetX = 0, offsetY = 0 } = object.tile;
  const anchorX = anchorAt(-offsetX, image.width);
  const anchorY = anchorAt(image.height - Math.round(object.height) - offsetY, image.height);
  return [Sprite({ image, anchorX, anchorY, ...look }), animation ? Animation({ clips: { tile: animation } }) : []];
}

/** The middle of the pixel, so that rounding cannot land in the one before. */
function anchorAt(pixel: number, length: number): number {
  return pixel === 0 ? 0 : (pixel + 0.5) / length;
}

/** An object that shows a tile is scenery if its class has no recipe. Any other would go missing unnoticed. */
function recipeOf(object: MapObject, recipes: Recipes): Recipe | undefined {
  const key = object.class === '' && Object.hasOwn(recipes, object.name) ? object.name : object.class;
  if (Object.hasOwn(recipes, key)) return recipes[key](object);
  if (object.class === '' || object.tile) return undefined;
  const problem = unknownName('class', object.class, Object.keys(recipes));
  throw new Error(`spawnMap() has no recipe for the object at ${object.x}, ${object.y}. ${problem}`);
}
