import { type Context, defineGame, type Game, type Scene } from 'ttycade';
import { type StartOptions, startGame } from 'ttycade/testing';

/** Starts a game of one scene, and also gives the context that the scene was entered with. */
export async function play(scene: Scene = {}, settings: Partial<Game> = {}, options: StartOptions = {}) {
  const contexts: Context[] = [];
  const spy = { name: 'spy', enter: (context: Context) => contexts.push(context) };
  const scenes = { main: scene, ...settings.scenes };
  const plugins = [spy, ...(settings.plugins ?? [])];
  const game = await startGame(defineGame({ name: 'test', ...settings, plugins, scenes }), options);
  return { game, ...contexts[0] };
}
