export { LIMITS } from './limits.ts';
export { type ServeOptions, serve } from './serve.ts';
export { hostRooms } from './worker/host-rooms.ts';
