import { defineComponent, defineResource, defineSave } from 'ttycade';

export const Hero = defineComponent('Hero');
export const Slime = defineComponent('Slime', { direction: -1, homeX: 0 });
export const Coin = defineComponent('Coin');
export const Checkpoint = defineComponent('Checkpoint');
export const Goal = defineComponent('Goal');
export const Lift = defineComponent('Lift', { toX: 0, toY: 0, seconds: 2 });

/** Handed on from level to level. */
export const Progress = defineResource('Progress', { level: 0, lives: 3, coins: 0 });
export const Respawn = defineResource('Respawn', { x: 0, y: 0 });
export const Best = defineSave('best', { coins: 0 });
