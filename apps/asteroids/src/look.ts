import type { Vector } from 'ttycade';

export const COLORS = {
  space: '#070a14',
  star: '#323d5c',
  distant: '#4a5888',
  ship: '#6ff7ff',
  flame: '#ff9a3c',
  rocks: ['#ffc89e', '#d9b8ff', '#9db8ff'],
  saucer: '#ff5c8a',
  glow: '#ff8cff',
  panel: '#182038',
  text: '#e8eeff',
  hint: '#8494bd',
  gold: '#ffe066',
};

/** Line art from text: a string for each stroke, with its points as `x,y`. */
function strokes(...paths: string[]): Vector[][] {
  return paths.map((path) =>
    path.split(' ').map((point) => {
      const [x, y] = point.split(',').map(Number);
      return { x, y };
    }),
  );
}

// These face right, and are about 1 from their middle to their rim.
export const SHIP = strokes('1.5,0 -1,0.95', '-1,0.95 -0.5,0 -1,-0.95', '-1,-0.95 1.5,0');
export const FLAMES = [strokes('-1,0.4 -2.4,0 -1,-0.4'), strokes('-1,0.3 -1.8,0 -1,-0.3')];
export const SHOT = strokes('-1,0 1,0');
export const SPARK = strokes('-1,0 0,-1 1,0 0,1 -1,0');
export const SAUCER = strokes(
  '-1.4,0.1 1.4,0.1 0.7,0.7 -0.7,0.7 -1.4,0.1 -0.6,-0.4 0.6,-0.4 1.4,0.1',
  '-0.6,-0.4 -0.3,-0.9 0.3,-0.9 0.6,-0.4',
);

/** The title's letters, each 4 wide and 6 high. */
export const LETTERS: Record<string, Vector[][]> = {
  A: strokes('0,6 0,2 2,0 4,2 4,6', '0,4 4,4'),
  D: strokes('0,0 2.5,0 4,1.5 4,4.5 2.5,6 0,6 0,0'),
  E: strokes('4,0 0,0 0,6 4,6', '0,3 3,3'),
  I: strokes('0.5,0 3.5,0', '2,0 2,6', '0.5,6 3.5,6'),
  O: strokes('1,0 3,0 4,1 4,5 3,6 1,6 0,5 0,1 1,0'),
  R: strokes('0,6 0,0 3,0 4,1 4,2 3,3 0,3', '1.5,3 4,6'),
  S: strokes('4,0 1,0 0,1 0,2 1,3 3,3 4,4 4,5 3,6 0,6'),
  T: strokes('0,0 4,0', '2,0 2,6'),
};
