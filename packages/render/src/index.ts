export { Animation, AnimationEnded, animations } from './animation/animation.ts';
export { type Clip, checkClip, frameAt, type Sheet } from './animation/clip.ts';
export { art } from './bitmap/art.ts';
export { Bitmap, MOST_PIXELS } from './bitmap/bitmap.ts';
export { type Camera, Parallax } from './camera/camera.ts';
export { cameras, SceneCamera } from './camera/scene-camera.ts';
export {
  ATTRIBUTES,
  BACKGROUND,
  CELL,
  CODE,
  FOREGROUND,
  REVERSIBLE,
  SPACE,
  setCell,
  TAIL,
  WIDE,
} from './cells/cell.ts';
export { Composer } from './cells/composer.ts';
export { cellSize, MODES, type Mode, specOf } from './cells/modes.ts';
export type { Border, CellRect } from './characters/box.ts';
export { type Cell, Cells } from './characters/cells.ts';
export { characters, textStandInsOf } from './characters/draw-characters.ts';
export { textArt } from './characters/text-art.ts';
export { TextSprite, textBounds } from './characters/text-sprite.ts';
export { type Color, channels, hsl, mix, rgb } from './color/color.ts';
export { COLOR_DEPTHS, type ColorDepth, DEFAULT_INK, PALETTE_INK } from './color/ink.ts';
export { ANSI_LOOKS, FIXED_PIXELS, unmarkPalette } from './color/palette.ts';
export { toPixel } from './color/parse.ts';
export { blend, contrast, flatten, isLight, PALETTE_ALPHA, swapLayout } from './color/pixel.ts';
export { pixelText } from './font/pixel-text.ts';
export { Burst, Emitter } from './particles/particles.ts';
export { particles } from './particles/swarm.ts';
export { renderToString } from './print/render-to-string.ts';
export { present } from './screen/present.ts';
export { Screen } from './screen/screen.ts';
export { Surface } from './screen/surface.ts';
export { shape } from './shapes/shape.ts';
export type { ClosedShape, Shape } from './shapes/traced-shape.ts';
export { sprites } from './sprites/draw-sprites.ts';
export { Sprite } from './sprites/sprite.ts';
export { anchorOffset, type StandIn, standInsOf } from './sprites/stand-ins.ts';
export { fromAnsi } from './text/ansi.ts';
export { textOf } from './text/glyphs.ts';
export { splitGraphemes } from './text/graphemes.ts';
export { measureText } from './text/layout.ts';
export type { Text, TextStyle } from './text/style.ts';
export { drawTiles } from './tiles/draw-tiles.ts';
export { spawnMap } from './tiles/spawn-map.ts';
export { tileMap } from './tiles/text-map.ts';
export type { Properties, Tile } from './tiles/tile.ts';
export { MOST_SQUARES, TileGrid } from './tiles/tile-grid.ts';
export { TileLayer } from './tiles/tile-layer.ts';
export type { MapLayer, MapObject, TileMap } from './tiles/tile-map.ts';
