import type { Tile } from '@ttycade/render';
import { remember } from '../map/remember.ts';
import { collisionByNames, type Rules } from './collision.ts';
import type { Layer, Tileset } from './schema.ts';

/** What the enum tags and custom data of a layer's tiles say about its squares. */
export class TileTags {
  readonly #tags = new Map<number, string[]>();
  readonly #data: ReadonlyMap<number, string>;
  readonly #squares = new Map<number, number[]>();

  constructor({ enumTags, customData }: Tileset, layer: Layer) {
    for (const { enumValueId, tileIds } of enumTags) {
      for (const id of tileIds) remember(this.#tags, id, () => []).push(enumValueId);
    }
    this.#data = new Map(customData.map(({ tileId, data }) => [tileId, data]));
    for (const { px, t: id } of placedTiles(layer)) {
      if (!this.#tags.has(id) && !this.#data.has(id)) continue;
      const [column, row] = px.map((place) => Math.round(place / layer.__gridSize));
      if (column < 0 || column >= layer.__cWid) continue;
      remember(this.#squares, row * layer.__cWid + column, () => []).push(id);
    }
  }

  /** The same for squares that mean the same, and empty for those that mean nothing. */
  keyAt(square: number): string {
    return this.#squares.get(square)?.join() ?? '';
  }

  /** In a stack, the tile in front speaks first. */
  meaningAt(square: number, rules: Rules): Pick<Tile, 'class' | 'collision' | 'properties'> {
    const ids = [...new Set(this.#squares.get(square)?.toReversed())];
    const tags = [...new Set(ids.flatMap((id) => this.#tags.get(id) ?? []))];
    const data = ids.map((id) => this.#data.get(id)).find(Boolean);
    return {
      class: tags[0],
      collision: collisionByNames(tags, rules),
      properties: { ...(tags.length > 0 && { tags }), ...(data && { data }) },
    };
  }
}

export function placedTiles(layer: Layer): Layer['gridTiles'] {
  return layer.__type === 'Tiles' ? layer.gridTiles : layer.autoLayerTiles;
}
