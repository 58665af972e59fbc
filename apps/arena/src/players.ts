import { type Context, defineComponent, defineSave, NO_ENTITY, OwnedBy, Panel, sfx, ui } from 'ttycade';
import { Autopilot } from './bots.ts';
import { HEADINGS } from './field.ts';
import { Crashed, crumble, dash, Snake, spawnSnake, turn } from './snakes.ts';

const EMPTY_SEAT = { snake: NO_ENTITY, menu: NO_ENTITY, news: '' };
/** A player's place in the room. With no snake they are watching. */
export const Seat = defineComponent('Seat', EMPTY_SEAT);
/** The room has one of these, and so has each player. */
export const Best = defineSave('best', { length: 0, name: '' });

export function seatOf({ world, player }: Pick<Context, 'world' | 'player'>): typeof EMPTY_SEAT {
  const seats = world.query([Seat, OwnedBy]);
  return world.get(seats.find((seat) => world.get(seat, OwnedBy).player === player) ?? NO_ENTITY, Seat);
}

export function start(context: Context): void {
  const { world, player } = context;
  const seat = seatOf(context);
  if (world.isAlive(seat.snake)) return;
  seat.snake = spawnSnake(context, player.name, false);
  player.camera.follow(seat.snake);
}

export function standUp(context: Context): void {
  const { snake } = seatOf(context);
  if (context.world.isAlive(snake)) crumble(context, snake);
}

export function goBack(context: Context): void {
  const seat = seatOf(context);
  if (context.world.isAlive(seat.snake)) openMenu(context);
  else if (seat.news) seat.news = '';
  else context.player.leave();
}

/** The room cannot stop for one player, so the game steers for them meanwhile. */
function openMenu(context: Context): void {
  const { world, player } = context;
  const seat = seatOf(context);
  const menu = ui.menu({ Resume: () => world.despawn(seat.menu), Leave: player.leave });
  const items = ['The game steers for you.', '', menu];
  seat.menu = world.spawn(Panel({ title: 'Menu', anchor: 'bottom', modal: true, items }), OwnedBy(player));
}

export function steerPlayers({ world }: Context): void {
  world.each([Seat, OwnedBy], (seat, { player }) => {
    if (!world.isAlive(seat.snake)) return;
    if (world.isAlive(seat.menu)) world.add(seat.snake, Autopilot());
    else world.remove(seat.snake, Autopilot);
    const snake = world.get(seat.snake, Snake);
    for (const action of player.input.presses) {
      if (action === 'dash') dash(snake);
      else if (action in HEADINGS) turn(snake.course, HEADINGS[action as keyof typeof HEADINGS]);
    }
  });
}

export function keepScore({ world, saves, audio }: Context): void {
  world.each([Seat, OwnedBy], (seat, { player }) => {
    for (const { snake, into, length } of world.events(Crashed)) {
      if (snake !== seat.snake) continue;
      seat.news = `You hit ${into} at length ${length}`;
      world.despawn(seat.menu);
      audio.play(sfx.lose);
    }
    if (!world.isAlive(seat.snake)) return;
    const { length, name } = world.get(seat.snake, Snake);
    for (const best of [saves.get(Best), player.saves.get(Best)])
      if (length > best.length) Object.assign(best, { length, name });
  });
}
