// What a file states, as docs/ase-file-specs.md in Aseprite's repository defines it. Pixels are still compressed.

export interface Document {
  readonly width: number;
  readonly height: number;
  /** 4 for RGBA, 2 for grey, 1 for indexed. */
  readonly bytesPerPixel: number;
  readonly transparentIndex: number;
  /** Whether a group is flattened by itself, and then blended with its own mode and opacity. */
  readonly flattensGroups: boolean;
  /** From the bottom up, each group before what it holds. */
  readonly layers: Layer[];
  readonly frames: DocumentFrame[];
  readonly tilesets: Map<number, Tileset>;
  readonly tags: Tag[];
}

export interface Layer {
  readonly name: string;
  /** How many groups it lies in. */
  readonly depth: number;
  readonly isShown: boolean;
  readonly isBackground: boolean;
  readonly mode: number;
  readonly opacity: number;
  /** Only a group has them. */
  readonly children?: Layer[];
  /** Only a tilemap has one. */
  readonly tilesetId?: number;
}

export interface DocumentFrame {
  readonly milliseconds: number;
  readonly cels: Map<Layer, Cel>;
  /** 256 colours. Frames share one until it changes. */
  palette: Uint32Array;
}

/** What one layer shows in one frame. */
export interface Cel {
  readonly x: number;
  readonly y: number;
  readonly opacity: number;
  readonly zIndex: number;
  readonly content: Packed | Tilemap;
}

/** A rectangle of pixels or tiles, row by row. */
export interface Packed {
  readonly width: number;
  readonly height: number;
  readonly bytes: Buffer;
  readonly isCompressed: boolean;
}

export interface Tilemap extends Packed {
  readonly bytesPerTile: number;
  readonly masks: { readonly id: number; readonly flipX: number; readonly flipY: number; readonly swap: number };
}

export interface Tileset {
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly count: number;
  /** The tiles, one below the other. Missing if another file holds them. */
  readonly strip?: Packed;
}

export const DIRECTIONS = ['forward', 'reverse', 'pingpong', 'pingpong_reverse'] as const;

export interface Tag {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly direction: (typeof DIRECTIONS)[number];
  /** 0 for no end. */
  readonly repeat: number;
}
