import type { Beneath } from '@ttycade/render';

/** What a scene that was not pushed has beneath it. An error here spares every pushed scene a check for `undefined`. */
export class NothingBeneath implements Beneath {
  get world(): never {
    throw new Error('No scene is beneath this one. To use "beneath", open the scene with scenes.push().');
  }

  get camera(): never {
    return this.world;
  }
}
