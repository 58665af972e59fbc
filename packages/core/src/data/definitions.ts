import { checkKeys, unknownName } from '../errors/messages.ts';
import { type Definition, define, type Looks, type Schema, type Value } from './schema.ts';

/** Data that entities can have. Call it to get a part for `world.spawn` or `world.add`. */
export type Component<T extends object> = Definition<'component', T>;

/** A component with no data. */
export type Tag = Definition<'tag', Record<string, never>>;

/** Data that a scene has one of. Call it to get a value to hand to another scene. */
export type Resource<T extends object> = Definition<'resource', T>;

/** A kind of message between systems. Call it to get an event for `world.emit`. */
export type EventType<T extends object> = Definition<'event', T>;

/**
 * The parts of an entity, nested to any depth. Fields of later parts override those of earlier ones.
 *
 * @example
 * const coin = (x: number, y: number): Recipe => [Coin(), Position({ x, y }), Sprite({ image: gold })];
 * world.spawn(coin(3, 4), Sprite({ z: 2 }));
 */
export type Recipe = Value<'component' | 'tag'> | readonly Recipe[];

/**
 * Declares a component. The defaults give its type; with none it is a tag.
 *
 * @example
 * const Health = defineComponent('Health', { points: 3 });
 * const Enemy = defineComponent('Enemy');
 * const Badge = defineComponent('Badge', { rank: 1, color: 'gold' }, { looks: ['color'] });
 */
export function defineComponent(name: string): Tag;
export function defineComponent<T extends object>(
  name: string,
  defaults: T,
  options?: { readonly looks?: Looks<T> },
): Component<T>;
export function defineComponent(
  name: string,
  defaults?: object,
  options: Pick<Schema, 'looks'> = {},
): Definition<'component' | 'tag', object> {
  checkKeys('component option', options, ['looks']);
  const { looks } = options;
  return define({ kind: defaults === undefined ? 'tag' : 'component', name, defaults: defaults ?? {}, looks });
}

/**
 * Declares a resource. Each scene starts with the defaults, unless the scope is `game`: then all scenes share it.
 *
 * @example
 * const Score = defineResource('Score', { points: 0 });
 * world.resource(Score).points += 10;
 */
export function defineResource<T extends object>(
  name: string,
  defaults: T,
  options: { readonly scope?: 'scene' | 'game'; readonly looks?: Looks<T> } = {},
): Resource<T> {
  checkKeys('resource option', options, ['scope', 'looks']);
  const { scope = 'scene', looks } = options;
  if (scope !== 'scene' && scope !== 'game') throw new Error(unknownName('scope', scope, ['scene', 'game']));
  return define({ kind: 'resource', name, defaults, scope, looks });
}

/**
 * Declares a kind of event.
 *
 * @example
 * const Hit = defineEvent('Hit', { damage: 1 });
 * world.emit(Hit({ damage: 2 }));
 */
export function defineEvent<T extends object = Record<string, never>>(name: string, defaults?: T): EventType<T> {
  return define({ kind: 'event', name, defaults: defaults ?? ({} as T) });
}
