// Aseprite's tags count the frames of their source file, not of the sheet. Only the frames' names link the two.
import { quote, warn } from '@ttycade/core';
import { Bitmap } from '@ttycade/graphics';
import type { Sheet } from '@ttycade/render';
import type { Tag } from '../image/aseprite/document.ts';
import type { Frame } from '../image/frame.ts';
import { MOST_FRAMES } from '../image/limits.ts';
import { makeSheet } from './clips.ts';
import { clipsOfTags } from './tags.ts';

/** Frames whose names differ only in a rising number. */
interface Run {
  readonly title: string;
  /** Whether the names have Aseprite's default form, "hero 0.aseprite", which counts from 0. */
  readonly isUsual: boolean;
  readonly frames: Map<number, Frame>;
  readonly first: number;
  last: number;
}

/** A tag's frames: those of `run`, numbered from `start`. */
interface Place {
  readonly run: Run;
  readonly start: number;
}

const MOST_RUNS_BY_TAGS = 2 ** 22;

/** The clips of an exported sheet's tags. */
export function clipsOfExport(tags: readonly Tag[], frames: readonly Frame[], fromAseprite: boolean): Sheet['clips'] {
  if (tags.length === 0) return {};
  const runs = findRuns(frames);
  try {
    const places = fromAseprite || runs.every((run) => run.isUsual) ? placeTags(tags, runs) : undefined;
    if (places) return clipsOfPlaces(tags, places);
  } catch (error) {
    // 0.1.0 loaded every sheet whose tags fit its frames, so those are never refused.
    if (!hasDistinctNames(tags) || tags.some(({ from, to }) => from > to || to >= frames.length)) throw error;
    warn(`${(error as Error).message} Until then, tags count from the sheet's first frame, and may show wrong ones.`);
  }
  return makeSheet(frames, clipsOfTags(tags, frames.length)).clips;
}

function hasDistinctNames(tags: readonly Tag[]): boolean {
  return new Set(tags.map(({ name }) => name)).size === tags.length;
}

function clipsOfPlaces(tags: readonly Tag[], places: readonly Place[]): Sheet['clips'] {
  const owners = new Map<string, Run>();
  const shared = new Set<string>();
  for (const [index, { name }] of tags.entries()) {
    if (owners.has(name) && owners.get(name) !== places[index].run) shared.add(name);
    owners.set(name, places[index].run);
  }
  const blanks = new Map<Run, Bitmap>();
  const timeline: Frame[] = [];
  const moved = tags.map((tag, index) => {
    const { run, start } = places[index];
    const end = start + tag.to - tag.from;
    if (end < start || end > run.last) {
      throw new Error(
        `The tag ${quote(tag.name)} runs from frame ${tag.from} to ${tag.to}, but the sheet stops before that. ` +
          'Export all frames, with Ignore Empty off.',
      );
    }
    if (timeline.length + end - start >= MOST_FRAMES) {
      throw new Error(`With ${quote(tag.name)}, the tags pass the limit of ${MOST_FRAMES} frames.`);
    }
    const from = timeline.length;
    let near = run.frames.get(run.first) as Frame;
    for (let step = 0; step <= end - start; step++) {
      const frame = run.frames.get(start + step);
      near = frame ?? near;
      if (!frame && !blanks.has(run)) blanks.set(run, new Bitmap(near.image.width, near.image.height));
      timeline.push(frame ?? { image: blanks.get(run) as Bitmap, seconds: near.seconds });
    }
    return {
      ...tag,
      name: shared.has(tag.name) ? `${run.title}/${tag.name}` : tag.name,
      from,
      to: timeline.length - 1,
    };
  });
  return makeSheet(timeline, clipsOfTags(moved, timeline.length)).clips;
}

function findRuns(frames: readonly Frame[]): Run[] {
  const runs: Run[] = [];
  for (const frame of frames) {
    const name = frame.name ?? '';
    const stem = name.replace(/\.[a-z]+$/i, '');
    const isSource = /\.ase(prite)?$/i.test(name);
    // A source of one frame has no number, so the digits of "tree2.aseprite" belong to its title.
    const digits = (isSource ? /(?<=^|[ _-])\d{1,9}$/ : /\d{1,9}$/).exec(stem)?.[0] ?? '';
    const head = stem.slice(0, stem.length - digits.length);
    const [title, number] = [head.replace(/[ _/.-]$/, ''), Number(digits)];
    const run = runs.at(-1);
    if (run?.title === title && number > run.last) {
      run.frames.set(number, frame);
      run.last = number;
    } else {
      const isUsual = isSource && (digits === '' || head.endsWith(' '));
      runs.push({ title, isUsual, frames: new Map([[number, frame]]), first: number, last: number });
    }
  }
  return runs;
}

/** Where each tag's frames are, or nothing if the tags count the sheet's own frames. */
function placeTags(tags: readonly Tag[], runs: readonly Run[]): Place[] | undefined {
  if (runs.length * tags.length > MOST_RUNS_BY_TAGS) {
    throw new Error(`Too many tags and source files: ${tags.length} and ${runs.length}. Split the sheet.`);
  }
  // Numbers that run on through changing titles belong to one file, whose names hold its tags.
  if (runs.length > 1 && runs.every((run, index) => index === 0 || run.first > runs[index - 1].last)) {
    const whole = {
      ...runs[0],
      frames: new Map(runs.flatMap((run) => [...run.frames])),
      last: runs[runs.length - 1].last,
    };
    // Unless they are separate files, of which the later start with empty frames.
    if (whole.frames.size === whole.last - whole.first + 1) return placeTags(tags, [whole]);
  }
  const byTag = tags.map((tag) => placeByTagName(tag, runs));
  if (runs.length > 1 && byTag.every((place) => place !== undefined)) return byTag;
  const sources = firstLayers(runs);
  // Names with no frame number say nothing of where a source starts.
  if (runs.length > 1 && runs.every((run) => run.frames.size === 1 && !run.isUsual)) return undefined;
  const total = runs.reduce((sum, run) => sum + run.frames.size, 0);
  // Tools that merge sheets renumber the tags, which then pass the end of every source.
  if (tags.some(({ to }) => to < total && runs.every((run) => to > run.last))) return undefined;
  const owners = sources.length === 1 ? tags.map(() => sources[0]) : findOwners(tags, sources);
  if (!owners) return undefined;
  const reach = new Map<Run, number>();
  for (const [index, run] of owners.entries()) reach.set(run, Math.max(reach.get(run) ?? 0, tags[index].to));
  return owners.map((run, index) => ({ run, start: firstNumber(run, reach.get(run) ?? 0) + tags[index].from }));
}

/** Split Tags, or a name format with {tag}, gives each tag a run of its own. */
function placeByTagName({ name, from, to }: Tag, runs: readonly Run[]): Place | undefined {
  const endings = [...'#_ /-'].map((mark) => mark + name).concat(`(${name})`);
  const named = runs.filter(({ title }) => title === name || endings.some((ending) => title.endsWith(ending)));
  const run =
    named.find(({ title }) => title === name || title.endsWith(`#${name}`)) ??
    (named.length === 1 ? named[0] : undefined);
  if (!run || run.last - run.first > to - from) return undefined;
  if (run.frames.size === to - from + 1) return { run, start: run.first };
  return run.title.endsWith(`#${name}`) ? { run, start: run.last > to - from ? from : 0 } : undefined;
}

/** Split Layers repeats a source as "hero (body)", "hero (hat)". Its tags are listed once, and show the first. */
function firstLayers(runs: readonly Run[]): Run[] {
  const file = ({ title }: Run): string => (title.endsWith(')') ? title.split(' (')[0] : title);
  return runs.filter((run, index) => index === 0 || file(run) !== file(runs[index - 1]));
}

/** Each tag's source: the one that its name holds, or else by order, as a file's tags are listed by first frame. */
function findOwners(tags: readonly Tag[], sources: readonly Run[]): Run[] | undefined {
  const fits = (tag: Tag, run: Run | undefined): run is Run => run !== undefined && tag.to <= run.last;
  const longestFirst = sources.filter(({ title }) => title !== '').sort((a, b) => b.title.length - a.title.length);
  const byName = tags.map(({ name }) => longestFirst.find(({ title }) => name.includes(title)));
  if (byName.every((run, index) => fits(tags[index], run))) return byName as Run[];
  const isUsual = sources.every((run) => run.isUsual);
  const startsFile = tags.map((tag, index) => index === 0 || tag.from <= tags[index - 1].from);
  const restarts = tags.map((tag, index) => index === 0 || tag.from < tags[index - 1].from);
  // Names of the artist's own form may differ by layer or tag within one file.
  const isSingle = !isUsual && !restarts.includes(true, 1);
  // A tag inside the one before it, which would leave the end of the next file untagged, is no sign of that file.
  const isNested =
    hasDistinctNames(tags) &&
    tags.every((tag) => fits(tag, sources[0])) &&
    !restarts.includes(true, 1) &&
    tags.every((tag, index) => index === 0 || !startsFile[index] || tag.to < tags[index - 1].to) &&
    tags[tags.length - 1].to !== sources[sources.length - 1].last;
  for (const starts of isNested ? [] : [startsFile, restarts]) {
    let source = -1;
    const byOrder = starts.map((isStart) => sources[isStart ? ++source : source]);
    if (source === sources.length - 1 && byOrder.every((run, index) => fits(tags[index], run))) return byOrder;
  }
  const fitting = tags.map((tag) => sources.filter((run) => fits(tag, run)));
  if (isSingle) return undefined;
  const unsure = tags.find((_, index) => fitting[index].length !== 1);
  if (!unsure) return fitting.map(([run]) => run);
  throw new Error(
    `The sheet has several source files, and does not say which has the tag ${quote(unsure.name)}. ` +
      'Export with --tagname-format "{title}_{tag}", or one sheet for each file.',
  );
}

/** The number in the name of a source's first frame. Formats such as {frame1} do not count from 0. */
function firstNumber({ first, last, frames, isUsual }: Run, lastTagged: number): number {
  if (first === 0 || lastTagged >= last) return 0;
  if (isUsual) return first === 1 && lastTagged === last - 1 ? 1 : 0;
  return last - first + 1 === frames.size && lastTagged < frames.size ? first : 1;
}
