export { grid } from './grid.ts';
