// The numbers that balance the game.

const [SMALL, LARGE] = [
  { columns: 36, rows: 23 },
  { columns: 47, rows: 30 },
];

export const FLOORS = [
  { name: 'The Cellars', layout: 'dungeon', wall: '#9a7b5a', ground: '#3a2c20', size: SMALL, monsters: 8 },
  { name: 'The Moss Caves', layout: 'cave', wall: '#5f8f58', ground: '#1f3324', size: SMALL, monsters: 9 },
  { name: 'The Barracks', layout: 'dungeon', wall: '#8088a8', ground: '#282c40', size: LARGE, monsters: 12 },
  { name: 'The Cold Deep', layout: 'cave', wall: '#5c9cb8', ground: '#1a3040', size: LARGE, monsters: 12 },
  { name: 'The Furnace', layout: 'dungeon', wall: '#b85c40', ground: '#40201a', size: LARGE, monsters: 9 },
] as const;

export type Species = 'hero' | 'rat' | 'bat' | 'goblin' | 'archer' | 'orc' | 'ogre' | 'wraith' | 'dragon';

interface Traits {
  glyph: string;
  color: string;
  health: number;
  attack: number;
  /** How common it is on each floor. */
  odds: number[];
  /** From how far it strikes, if not only from the next square. */
  range?: number;
  /** It marks the squares within this radius of the hero, and hits them a turn later. */
  blast?: number;
  erratic?: boolean;
}

export const SPECIES: Record<Species, Traits> = {
  hero: { glyph: '@', color: '#ffffff', health: 24, attack: 4, odds: [0, 0, 0, 0, 0] },
  rat: { glyph: 'r', color: '#e0b890', health: 4, attack: 2, odds: [5, 2, 0, 0, 0] },
  bat: { glyph: 'b', color: '#d0a0ff', health: 5, attack: 3, odds: [2, 4, 0, 2, 0], erratic: true },
  goblin: { glyph: 'g', color: '#90f060', health: 9, attack: 3, odds: [2, 4, 3, 0, 0] },
  archer: { glyph: 'a', color: '#ffe060', health: 8, attack: 4, odds: [0, 2, 3, 2, 2], range: 5 },
  orc: { glyph: 'o', color: '#ff9850', health: 17, attack: 6, odds: [0, 0, 4, 3, 3] },
  ogre: { glyph: 'O', color: '#ffb0b0', health: 30, attack: 16, odds: [0, 0, 1, 2, 2], blast: 0 },
  wraith: { glyph: 'W', color: '#a0f0ff', health: 20, attack: 9, odds: [0, 0, 0, 3, 3] },
  dragon: { glyph: 'D', color: '#ff5040', health: 150, attack: 24, odds: [0, 0, 0, 0, 0], range: 4, blast: 2 },
};

export const ITEMS = {
  potion: { glyph: '!', color: '#ff70a0', name: 'Potion', help: 'Heals half your health', odds: 4 },
  knife: { glyph: '/', color: '#d8e0e8', name: 'Knife', help: 'Thrown, for double damage', odds: 4 },
  fire: { glyph: '?', color: '#ff9040', name: 'Fireball', help: 'Burns all near where it lands', odds: 2 },
  frost: { glyph: '?', color: '#80d8ff', name: 'Frost', help: 'Freezes all in sight for 5 turns', odds: 1 },
  blink: { glyph: '?', color: '#d090ff', name: 'Blink', help: 'Leap to a square in sight', odds: 1 },
  gold: { glyph: '$', color: '#ffd040', name: 'Gold', help: 'It adds to your score', odds: 6 },
  sword: { glyph: ')', color: '#a0ffe0', name: 'Better sword', help: 'Attack +1', odds: 0 },
  armor: { glyph: '[', color: '#a0ffe0', name: 'Better armor', help: 'Armor +1', odds: 0 },
  ember: { glyph: '*', color: '#fff080', name: 'The Ember', help: 'It is still warm', odds: 0 },
};
export type ItemKind = keyof typeof ITEMS;

/** What the pack holds, in the order of the keys 1 to 5. */
export const USABLE = ['potion', 'knife', 'fire', 'frost', 'blink'] as const;
export type Usable = (typeof USABLE)[number];

export const SIGHT = 8;
export const BLAST = 2;
export const experienceFor = (level: number): number => 30 * level * level;
