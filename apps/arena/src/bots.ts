import { type Context, defineComponent, type Vector, vec } from 'ttycade';
import { HEADINGS, type Heading, lookAt } from './field.ts';
import { crumble, Snake, spawnSnake, turn } from './snakes.ts';

export const SEATS = 32;
const SIGHT = 7;
const NAMES =
  `adder anaconda asp boa brown bull cobra copper coral corn fox garter grass habu hognose indigo keelback king
  krait mamba milk pine python racer rattler ribbon sand taipan tiger vine viper whip`.split(/\s+/);

export const Bot = defineComponent('Bot');
/** The game steers this snake: a bot's, or that of a player who has the menu open. */
export const Autopilot = defineComponent('Autopilot');

export function fillSeats(context: Context): void {
  const { world, players, random } = context;
  const bots = world.query([Bot]);
  const empty = SEATS - players.length;
  for (const bot of bots.slice(empty)) crumble(context, bot);
  for (let count = bots.length; count < empty; count++) {
    const taken = world.query([Snake]).map((snake) => world.get(snake, Snake).name);
    const name = random.pick(NAMES.filter((each) => !taken.includes(each)));
    world.add(spawnSnake(context, name, true), Bot(), Autopilot());
  }
}

export function steerAutopilots(context: Context): void {
  context.world.each([Snake, Autopilot], ({ body, course, beatsToStep }) => {
    if (beatsToStep > 1 || course.length > 1) return;
    const choices = Object.values(HEADINGS).filter((heading) => vec.dot(heading, course[0]) >= 0);
    // Going straight is worth a little, and chance makes for wandering and for mistakes.
    const worths = choices.map(
      (heading) => appeal(context, body[0], heading) + vec.dot(heading, course[0]) + 1.3 * context.random.float(),
    );
    turn(course, choices[worths.indexOf(Math.max(...worths))]);
  });
}

function appeal(context: Context, from: Vector, heading: Heading): number {
  let worth = 0;
  for (let distance = 1; distance <= SIGHT; distance++) {
    const seen = lookAt(context, vec.add(from, vec.scale(heading, distance)));
    if (seen === 'food') worth += 2 + 2 / distance;
    else if (seen !== 'empty') return worth - 12 / distance ** 2;
  }
  return worth;
}
