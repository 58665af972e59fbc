import { cpus } from 'node:os';
import { entities } from './entities/moving.ts';
import { sprites } from './entities/sprites.ts';
import { filters } from './filters/suite.ts';
import { cold } from './flush/cold.ts';
import { demos } from './flush/demos.ts';
import { magnified } from './flush/magnified.ts';
import { modes } from './flush/modes.ts';
import { motion } from './flush/motion.ts';
import { scale } from './flush/scale.ts';
import { flush, OPENTUI_FLAG } from './flush/suite.ts';
import { frames } from './frames/suite.ts';
import { endurance } from './process/endurance.ts';
import { pages } from './process/pages.ts';
import { responsiveness } from './process/responsiveness.ts';
import { serve } from './serving/solo.ts';
import { arena } from './serving/together.ts';
import { visits } from './serving/visits.ts';
import type { Suite } from './suite.ts';
import { bodies, colliders } from './worlds/colliders.ts';
import { grids } from './worlds/grids.ts';
import { maps } from './worlds/maps.ts';

const SUITES: Suite[] = [
  flush,
  cold,
  modes,
  scale,
  motion,
  magnified,
  demos,
  frames,
  filters,
  maps,
  grids,
  colliders,
  bodies,
  entities,
  sprites,
  responsiveness,
  pages,
  serve,
  arena,
  visits,
  endurance,
];
const LEAST_COLUMN_WIDTH = 8;

async function report(suite: Suite): Promise<void> {
  console.log(`\n${suite.name}: ${suite.description}\n`);
  let headed = false;
  for await (const { cells, failures } of suite.run()) {
    const headings = Object.keys(cells);
    const line = (texts: string[]): string =>
      texts.map((text, at) => text.padStart(Math.max(headings[at].length, LEAST_COLUMN_WIDTH))).join('  ');
    if (!headed) console.log(line(headings));
    headed = true;
    console.log([line(Object.values(cells)), ...failures.map((failure) => `FAILED: ${failure}`)].join('  '));
    if (failures.length > 0) process.exitCode = 1;
  }
}

const asked = process.argv.slice(2).filter((word) => word !== OPENTUI_FLAG);
const names = SUITES.map(({ name }) => name);
const unknown = asked.find((name) => !names.includes(name));
if (unknown === undefined) {
  console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}`);
  for (const suite of SUITES) if (asked.length === 0 || asked.includes(suite.name)) await report(suite);
} else {
  console.error(
    `Unknown suite ${JSON.stringify(unknown)}. Name none to run them all, or choose from: ${names.join(', ')}.`,
  );
  process.exitCode = 2;
}
