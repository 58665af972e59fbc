import { type Clip, frameAt, type Sheet } from '@ttycade/render';
import { drawFitted } from './fit.ts';
import { cycle, type Subject } from './subject.ts';

/** Plays a sheet's clips. A still image is a sheet of one frame. */
export function sheetSubject({ clips }: Sheet): Subject {
  const names = Object.keys(clips);
  let [name] = names;
  let started = performance.now();
  let frame = 0;
  return {
    obey(key) {
      if (key !== 'left' && key !== 'right') return;
      name = cycle(names, name, key === 'left');
      started = performance.now();
    },
    advance() {
      const clip = clips[name];
      // A clip that ends would leave nothing to watch.
      const endless: Clip = clip.play === 'once' ? { ...clip, play: 'loop' } : clip;
      ({ frame } = frameAt(endless, (performance.now() - started) / 1000));
      return `${frame} ${name}`;
    },
    draw(screen, rows, look) {
      const { frames } = clips[name];
      const { width, height } = frames[frame];
      if (rows > 0) drawFitted(screen, rows, frames, frame, look);
      const count = frames.length > 1 ? [`${frame + 1}/${frames.length}`] : [];
      return { details: [...count, `${width}x${height}`], keys: names.length > 1 ? [['←→', name]] : [] };
    },
  };
}
