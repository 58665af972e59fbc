import {
  art,
  Burst,
  type Context,
  type DrawContext,
  defineScene,
  Emitter,
  hsl,
  Position,
  Sprite,
  sfx,
  type Vector,
  Velocity,
} from 'ttycade';

/** The origin is on the ground, in the middle of the screen. */
const GROUND_HEIGHT = 5;

const logs = art(['.bb...bb.', '..dbbbd..', 'sbbd.dbbs'], { b: 'sienna', d: '#5a3018', s: 'gray' });
const basin = art(['......www......', '.......s.......', '.......s.......', 'wbbbbbbsbbbbbbw', '.sssssssssssss.'], {
  w: '#c8c4dc',
  s: '#8b87a6',
  b: '#3479b8',
});

function enter({ world }: Context): void {
  const standing = { anchorX: 0.5, anchorY: 1, z: 2 };
  const flames = ['lightyellow', 'gold', 'orangered', '#80101080', 'transparent'];
  const smoke = ['transparent', '#8b87a640', 'transparent'];
  const water = ['white', 'skyblue', 'dodgerblue', '#1e90ff40'];
  world.spawn(Position({ x: -22 }), Sprite({ image: logs, ...standing }));
  world.spawn(
    Position({ x: -22, y: -2 }),
    Emitter({ rate: 160, colors: flames, width: 6, spread: 0.4, speed: 13, seconds: 1 }),
  );
  world.spawn(
    Position({ x: -22, y: -10 }),
    Emitter({ rate: 12, colors: smoke, spread: 0.7, speed: 7, seconds: 4, size: 2, z: 0 }),
  );
  world.spawn(Position({ x: 22 }), Sprite({ image: basin, ...standing }));
  world.spawn(
    Position({ x: 22, y: -5 }),
    Emitter({ rate: 110, colors: water, spread: 0.32, speed: 30, variety: 0.15, gravity: 40, seconds: 1.5 }),
  );
}

function frameGround({ camera, view }: Context): void {
  camera.x = -Math.floor(view.width / 2);
  camera.y = GROUND_HEIGHT - view.height;
}

function explode({ world, random, view }: Context, { x, y }: Vector): void {
  const hue = random.float(0, 360);
  const colors = ['white', hsl(hue, 1, 0.65), hsl(hue + 40, 1, 0.5), 'transparent'];
  world.emit(
    Burst({ x, y, colors, count: view.height * 3, speed: view.height * 0.7, drag: 2, gravity: 8, seconds: 1.8 }),
  );
}

function launch(context: Context): void {
  const { world, random, timers, view } = context;
  const velocity = { x: random.float(-0.3, 0.3) * view.width, y: random.float(-0.8, -0.6) * view.height };
  const trail = Emitter({ rate: 60, colors: ['white', 'goldenrod', 'transparent'], speed: 2, seconds: 0.4 });
  const rocket = world.spawn(Position(), Velocity(velocity), trail);
  timers.after(0.8, () => {
    explode(context, world.get(rocket, Position));
    world.despawn(rocket);
  });
}

function drawGround({ screen, view }: DrawContext): void {
  screen.pixels.fillRect(0, view.height - GROUND_HEIGHT, view.width, GROUND_HEIGHT, '#1b3328');
}

export const particles = defineScene({
  on: {
    space(context) {
      context.audio.play(sfx.laser, { volume: 0.3 });
      launch(context);
    },
    'mouse-left'(context) {
      context.audio.play(sfx.explosion, { volume: 0.3 });
      explode(context, context.camera.toWorld(context.input.mouse));
    },
  },
  enter,
  systems: [frameGround, { run: launch, every: 1.1 }],
  draw: drawGround,
});
