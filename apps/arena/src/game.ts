import { defineGame, defineScene, OwnedBy, Position, Sprite, ui } from 'ttycade';
import { fillSeats, SEATS, steerAutopilots } from './bots.ts';
import { drawBoard, drawCard, drawEyes, drawMap, drawStatus, rank } from './draw.ts';
import { FIELD, growFood, Picture, SIDE } from './field.ts';
import { COLORS } from './look.ts';
import { goBack, keepScore, Seat, standUp, start, steerPlayers } from './players.ts';
import { BEAT_SECONDS, slither } from './snakes.ts';

const play = defineScene({
  tickRate: 1 / BEAT_SECONDS,
  bindings: { up: ['up', 'w'], down: ['down', 's'], left: ['left', 'a'], right: ['right', 'd'], dash: ['space'] },
  on: { enter: start, escape: goBack },
  enter: ({ world }) => world.spawn(Position({ x: -SIDE, y: -SIDE }), Sprite({ image: world.resource(Picture).image })),
  join({ world, player }) {
    world.spawn(Seat(), OwnedBy(player));
    Object.assign(player.camera, { x: FIELD.width / 2, y: FIELD.height / 2, wholeRows: true });
  },
  leave: standUp,
  systems: [growFood, fillSeats, steerPlayers, steerAutopilots, slither, keepScore, rank],
  draw: [drawEyes, drawBoard, drawMap, drawStatus, drawCard],
});

export default defineGame({
  name: 'arena',
  description: 'Many snakes in one world, alone or over SSH',
  players: SEATS,
  width: 48,
  height: 32,
  grow: true,
  background: COLORS.outside,
  plugins: [ui.theme({ color: COLORS.text, background: COLORS.panel, accent: COLORS.gold, muted: COLORS.hint })],
  scenes: { play },
});
