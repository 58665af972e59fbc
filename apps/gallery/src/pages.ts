import type { Scene } from 'ttycade';
import { cards } from './pages/cards.ts';
import { colors } from './pages/colors.ts';
import { dithering } from './pages/dithering.ts';
import { dungeon } from './pages/dungeon.ts';
import { filters } from './pages/filters.ts';
import { modes } from './pages/modes.ts';
import { paint } from './pages/paint.ts';
import { particles } from './pages/particles.ts';
import { shapes } from './pages/shapes.ts';
import { sprites } from './pages/sprites.ts';
import { text } from './pages/text.ts';
import { widgets } from './pages/widgets.ts';

export interface Page {
  readonly scene: Scene;
  readonly title: string;
  readonly about: string;
  /** What each key does, for the bottom row. */
  readonly keys?: Readonly<Record<string, string>>;
  /** What turns the page, if it needs the arrows for itself, or Tab too. */
  readonly turnsWith?: 'tab' | 'ctrl+n';
}

/** Each page is an ordinary scene, in the file of its name. */
export const PAGES: Readonly<Record<string, Page>> = {
  filters: { scene: filters, title: 'Filters', about: 'One small duck, put through every stock filter.' },
  modes: { scene: modes, title: 'Six modes', about: 'One picture, in each of the ways that pixels can fill a cell.' },
  shapes: {
    scene: shapes,
    title: 'Shapes and plots',
    about: 'Lines, curves, polygons and graphs, with no entity in sight.',
    keys: { Space: 'fill' },
  },
  dithering: {
    scene: dithering,
    title: 'Dithering',
    about: 'A picture from a file, made to do with very few colours.',
    keys: { '↑↓': 'method', Space: 'colour', Drag: 'compare' },
  },
  colors: {
    scene: colors,
    title: 'Colour wheel',
    about: 'Hue, saturation and lightness, and colours that go together.',
    keys: { '←→': 'hue', '↑↓': 'lightness', Drag: 'pick' },
    turnsWith: 'tab',
  },
  paint: {
    scene: paint,
    title: 'Mouse painting',
    about: 'A bitmap, a brush and a pot of each colour.',
    keys: { Drag: 'paint', 'Right-drag': 'erase', '↑↓': 'size', F: 'fill', C: 'clear' },
  },
  text: { scene: text, title: 'Text and borders', about: 'Styles, wrapping, wide characters, and every kind of box.' },
  widgets: {
    scene: widgets,
    title: 'Widgets',
    about: 'Panels, menus, a text field, sliders, a bar and a dialog.',
    keys: { 'Tab ↑↓': 'move', '←→': 'adjust', Enter: 'choose' },
    turnsWith: 'ctrl+n',
  },
  particles: {
    scene: particles,
    title: 'Particles',
    about: 'A campfire, a fountain and fireworks.',
    keys: { 'Space Click': 'firework' },
  },
  sprites: {
    scene: sprites,
    title: '10,000 sprites',
    about: 'Each is an entity that moves, bounces and is drawn every frame.',
    keys: { 'Space Click': 'gather' },
  },
  dungeon: {
    scene: dungeon,
    title: 'Dungeon',
    about: 'Find the key, the gold and the stairs, by the light of a torch.',
    keys: { 'Arrows WASD': 'walk', Click: 'step', R: 'restart' },
    turnsWith: 'tab',
  },
  cards: {
    scene: cards,
    title: 'Cards',
    about: 'Fifty-two text sprites to shuffle, deal and turn over.',
    keys: { Space: 'deal', '1-5 Click': 'flip', F: 'flip all', S: 'shuffle' },
  },
};
