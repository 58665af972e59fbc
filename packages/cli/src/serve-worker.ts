import { hostRooms } from '@ttycade/server';
import { loadGame } from './games.ts';

await hostRooms(loadGame);
