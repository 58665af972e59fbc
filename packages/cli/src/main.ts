import { playGame, reportErrors } from '@ttycade/engine';
import snake from '../../../apps/snake/src/game.ts';

await reportErrors(() => playGame(snake, process.argv.slice(4)));
