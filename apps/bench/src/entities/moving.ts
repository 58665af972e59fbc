import { addComponent, addEntity, createWorld, query, removeEntity } from 'bitecs';
import { defineComponent, defineGame, type Entity, type World } from 'ttycade';
import { startGame } from 'ttycade/testing';
import { bestTimes, type Row, type Suite } from '../suite.ts';

const MOVERS = 100_000;
const CHURN = 10_000;
const DELTA = 1 / 64;
const PASSES = 150;

// Components of the benchmark's own, which no built-in system moves.
const Place = defineComponent('Place', { x: 0, y: 0 });
const Speed = defineComponent('Speed', { x: 0, y: 0 });

/** The same two operations on some store of entities. */
interface Contender {
  move(): void;
  /** Despawns what the last call spawned, and spawns as many. */
  churn(): void;
  sumOfPlaces(): number;
}

function raw(count: number): Contender {
  const world = createWorld();
  const [place, speed] = [0, 1].map(() => ({
    x: new Float64Array(count + CHURN + 1),
    y: new Float64Array(count + CHURN + 1),
  }));
  const spawn = (index: number): number => {
    const id = addEntity(world);
    addComponent(world, id, place);
    addComponent(world, id, speed);
    place.x[id] = index;
    place.y[id] = 0;
    speed.x[id] = 1;
    speed.y[id] = 2;
    return id;
  };
  for (let index = 0; index < count; index++) spawn(index);
  const fresh: number[] = [];
  return {
    move() {
      const ids = query(world, [place, speed]);
      const [{ x, y }, { x: speedX, y: speedY }] = [place, speed];
      for (let index = 0; index < ids.length; index++) {
        const id = ids[index];
        x[id] += speedX[id] * DELTA;
        y[id] += speedY[id] * DELTA;
      }
    },
    churn() {
      for (const id of fresh) removeEntity(world, id);
      for (let index = 0; index < CHURN; index++) fresh[index] = spawn(index);
    },
    sumOfPlaces: () => [...query(world, [place])].reduce((sum, id) => sum + place.x[id] + place.y[id], 0),
  };
}

function moveColumns(world: World): void {
  world.columns([Place, Speed], (rows, { x, y }, { x: speedX, y: speedY }) => {
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      x[row] += speedX[row] * DELTA;
      y[row] += speedY[row] * DELTA;
    }
  });
}

function moveEach(world: World): void {
  world.each([Place, Speed], (place, speed) => {
    place.x += speed.x * DELTA;
    place.y += speed.y * DELTA;
  });
}

async function ours(count: number, move: (world: World) => void): Promise<Contender> {
  const game = await startGame(defineGame({ name: 'bench', scenes: { only: {} } }));
  // So that the built-in systems have registered their queries, which every spawn then pays for.
  game.tick();
  const { world } = game;
  const spawn = (index: number): Entity => world.spawn(Place({ x: index }), Speed({ x: 1, y: 2 }));
  for (let index = 0; index < count; index++) spawn(index);
  const fresh: Entity[] = [];
  return {
    move: () => move(world),
    churn() {
      for (const entity of fresh) world.despawn(entity);
      for (let index = 0; index < CHURN; index++) fresh[index] = spawn(index);
    },
    sumOfPlaces() {
      let sum = 0;
      world.each([Place], ({ x, y }) => {
        sum += x + y;
      });
      return sum;
    },
  };
}

function compare(work: string, target: number, contenders: Contender[], job: (contender: Contender) => void): Row {
  const [base, own] = bestTimes(
    PASSES,
    contenders.map((contender) => () => job(contender)),
  );
  const failures = own <= target * base ? [] : [`over ${target} times`];
  if (contenders[0].sumOfPlaces() !== contenders[1].sumOfPlaces()) failures.push('the results differ');
  const cells = {
    ['work'.padEnd(24)]: work,
    'bitecs ms': base.toFixed(3),
    ms: own.toFixed(3),
    ratio: `${(own / base).toFixed(2)}x`,
    target: `${target}x`,
  };
  return { cells, failures };
}

export const entities: Suite = {
  name: 'entities',
  description: 'the world beside raw bitecs',
  async *run() {
    yield compare('move 100,000 by columns', 1.2, [raw(MOVERS), await ours(MOVERS, moveColumns)], (it) => it.move());
    yield compare('move 100,000 by each', 2.5, [raw(MOVERS), await ours(MOVERS, moveEach)], (it) => it.move());
    yield compare('replace and move 10,000', 1.5, [raw(0), await ours(0, moveColumns)], (it) => {
      it.churn();
      it.move();
    });
  },
};
