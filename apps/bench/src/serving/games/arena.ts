import { defineGame } from 'ttycade';
import arena from '../../../../arena/src/game.ts';
import { frameCount } from './frame-count.ts';

export default defineGame({ ...arena, plugins: [...(arena.plugins ?? []), frameCount] });
