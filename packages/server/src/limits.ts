/** What keeps one visitor from using up the server. docs/limits.md states each. */
export const LIMITS = {
  /** Those who play, and those whose seat is held. */
  players: 200,
  /** Connections beyond `players`, for those who are logging in or being turned away. */
  spareConnections: 100,
  connectionsAnAddress: 16,
  loginsAMinute: 60,
  attemptsALogin: 20,
  loginSeconds: 20,
  /** A client that leaves three keepalives in a row unanswered has gone. */
  keepaliveSeconds: 10,
  idleSeconds: 15 * 60,
  heldSeatSeconds: 30,
  inputBytesASecond: 16_000,
  eventsASecond: 300,
  columns: 500,
  rows: 200,
  /** For one player in one game, or one room. */
  folderBytes: 2_000_000,
  storedBytes: 2_000_000_000,
  recordingBytes: 50_000_000,
  /** How long a room's code may run without a break. */
  stuckSeconds: 2,
  /** The same for code outside a room, such as a timer's, which costs the whole worker. */
  stuckWorkerSeconds: 10,
};

export type Limits = Readonly<typeof LIMITS>;
