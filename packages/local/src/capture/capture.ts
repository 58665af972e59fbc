import type { Soundtrack } from '@ttycade/audio';
import { quote, UsageError } from '@ttycade/core';
import {
  Drift,
  digester,
  type Game,
  Onlooker,
  type Playable,
  Recorder,
  type Recording,
  RecordingWriter,
  Replayer,
  Session,
  type Start,
  type Visit,
} from '@ttycade/engine';
import type { ColorDepth } from '@ttycade/graphics';
import { PictureTaker } from '@ttycade/pictures';
import type { GameFlags } from '../flags/game-flags.ts';
import { checkOutputs, type Outputs } from './outputs.ts';
import { readRecording } from './read-recording.ts';
import { replayNotices } from './replay-notices.ts';
import { runtimeName } from './runtime.ts';
import { watchedPlayer } from './watched-player.ts';

/** Starts a game, for a terminal of this size and colour depth. */
export type Begin = (start: Start, color: ColorDepth, soundtrack?: Soundtrack) => Playable;

type Play = (flags: GameFlags, begin: Begin) => Promise<number>;

const DRIFTED = 1;

const tell = (text: string): boolean => process.stderr.write(`${text}\n`);

/** Runs `play` with the recorder, replayer and picture taker that the flags ask for, and finishes their files. */
export async function withCapture(game: Game, flags: GameFlags, play: Play): Promise<number> {
  const recording = await readReplay(game, flags);
  const capture = new Capture(game, flags, recording);
  const ticks = recording ? Math.min(recording.ticks, flags.ticks ?? recording.ticks) : flags.ticks;
  const closeAtExit = (): void => {
    try {
      capture.close();
    } catch (error) {
      tell((error as Error).message);
    }
  };
  process.on('exit', closeAtExit);
  try {
    return await play({ ...flags, ticks }, (...args) => capture.begin(...args));
  } catch (error) {
    if (!(error instanceof Drift)) throw error;
    tell(error.message);
    return DRIFTED;
  } finally {
    process.off('exit', closeAtExit);
    capture.close();
  }
}

async function readReplay(game: Game, { replay, seed }: GameFlags): Promise<Recording | undefined> {
  if (replay === undefined) return undefined;
  const recording = await readRecording(replay, game);
  if (seed === undefined || seed === recording.start.seed) return recording;
  throw new UsageError(`${quote(replay)} has its own seed, ${recording.start.seed}. Leave out --seed.`);
}

class Capture {
  readonly #game: Game;
  readonly #flags: GameFlags;
  readonly #recording: Recording | undefined;
  readonly #watched: Visit | undefined;
  readonly #outputs: Outputs;
  #writer: RecordingWriter | undefined;
  #pictures: PictureTaker | undefined;
  #notices: string[] = [];

  constructor(game: Game, flags: GameFlags, recording: Recording | undefined) {
    this.#game = game;
    this.#flags = flags;
    this.#recording = recording;
    this.#watched = recording && watchedPlayer(recording, flags);
    this.#outputs = checkOutputs(flags);
  }

  begin(live: Start, detected: ColorDepth, soundtrack?: Soundtrack): Playable {
    const [game, recording] = [this.#game, this.#recording];
    const { record, screenshot, gif } = this.#outputs;
    const { mode = game.mode, color = detected, fps, headless } = this.#flags;
    const start = recording?.start ?? live;
    if (recording) this.#notices = replayNotices(recording, game, headless ? undefined : live, this.#watched);
    // Before the session, so that a crash in the first scene's `enter` is on record too.
    this.#writer = record && new RecordingWriter(record, game.name, start, runtimeName());
    const session = new Session(game, start, {}, { soundtrack, keepsLeavers: this.#watched !== undefined });
    let playable: Playable = session;
    if (this.#writer) playable = new Recorder(playable, this.#writer, digester(session));
    if (recording) playable = new Replayer(playable, recording, digester(session, recording.version), runtimeName());
    if (recording && game.players !== undefined) playable = new Onlooker(playable, session, this.#watched);
    if (!screenshot && !gif) return playable;
    this.#pictures = new PictureTaker(playable, { screenshot, gif, mode, color, fps, border: game.border });
    return this.#pictures;
  }

  close(): void {
    const files = Object.values(this.#outputs);
    try {
      this.#writer?.close();
      this.#pictures?.close();
    } finally {
      for (const file of files) file.close();
    }
    for (const notice of this.#notices) tell(notice);
    for (const { path, size } of files) if (size > 0) tell(`Wrote ${quote(path)} (${Math.ceil(size / 1024)} KiB).`);
  }
}
