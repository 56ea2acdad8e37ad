import type { FinishedJob, Run } from '../algorithms/run';
import { referenceFor, type Reference } from '../analysis/reference';
import { Recent } from '../common/recent';
import type { Work } from '../common/work';
import type { LayOut } from '../../pictures/layout/layout';
import type { JobResult } from '../mapreduce/job';
import { JobReplay, replayMap } from '../mapreduce/replay';
import { codeAt } from './code';
import { emitsCounted, jobsAt } from './counters';
import {
  endOfStage,
  inJob,
  pairsNeededAt,
  reached,
  shownJob,
  shownStage,
  stepBack,
  stepByMove,
  stepForward,
  WHOLE_TASK,
  withinRun,
  type Cursor,
  type Grain,
} from './cursor';
import { ROWS_PER_BLOCK, type Frame, type TableName, type TableRows } from './frame';
import { History } from './history';
import { narrate, tellTask, trailOf } from './narration';
import { NewPairs } from './new-pairs';
import { placeAt, type Place } from './place';
import { askAbout, type Question } from './question';
import { Scenes } from './scene';
import type { Focus, Scene } from './scene-types';
import { mapRows, reduceRows, tablesAt } from './tables';

const MOST_PAIRS_SPLIT_AT_ONCE = 200_000;
/** A frame takes some tens of kilobytes. */
const MOST_FRAMES_KEPT = 64;

export type JobPlace = Pick<Cursor, 'stage' | 'job'>;

/** Shows any step of a run. Each is made by replaying one task, and only the frames of iterations' ends are kept. */
export class Stepper {
  readonly history: History;
  readonly reference: Reference;
  readonly newPairs: NewPairs;
  private readonly scenes: Scenes;
  private readonly endFrames = new Recent<string, Frame>(MOST_FRAMES_KEPT);
  private latestReplay?: JobReplay;

  /** @param layOut Arranges the close-up of a large graph's component. The first screen does without its code. */
  constructor(
    readonly run: Run,
    historyBytes?: number,
    layOut?: LayOut,
  ) {
    this.history = new History(run, historyBytes);
    this.reference = referenceFor(run);
    this.newPairs = new NewPairs(run.graph.ids.length);
    this.scenes = new Scenes(run, this.reference.components, layOut);
  }

  /** Runs the algorithm, keeping its jobs. */
  work(): Work<void> {
    return this.history.record();
  }

  /** The cursor after so many steps, forward or, if negative, back. */
  *move(from: Cursor, grain: Grain, steps: number): Work<Cursor> {
    const { stages } = this.run;
    let cursor = withinRun(from, stages);
    for (let left = Math.abs(steps); left > 0 && stages.length > 0; left--) {
      if (grain === 'iteration' && this.run.algorithm.movesByJob) {
        cursor = stepByMove(cursor, steps > 0, stages);
        continue;
      }
      const replay = grain === 'line' && cursor.phase === 'reduce' ? yield* this.replayOf(cursor) : undefined;
      const result = grain === 'line' ? yield* this.resultOf(cursor) : undefined;
      const linesIn = ({ task }: Cursor): number =>
        (replay ? replay.task(task).recorder : result && replayMap(result, task))?.steps ?? 0;
      cursor = (steps > 0 ? stepForward : stepBack)(cursor, grain, stages, linesIn);
    }
    return cursor;
  }

  *frame(wanted: Cursor, focus?: Focus): Work<Frame> {
    const cursor = withinRun(wanted, this.run.stages);
    if (cursor.phase !== 'test') return yield* this.makeFrame(cursor, focus);
    const key = JSON.stringify([cursor.stage, focus]);
    return this.endFrames.get(key) ?? this.endFrames.set(key, yield* this.makeFrame(cursor, focus));
  }

  private *makeFrame(wanted: Cursor, focus?: Focus): Work<Frame> {
    const { run } = this;
    const place = yield* this.placeOf(wanted);
    const { cursor, replay } = place;
    const index = shownStage(cursor, run.stages);
    const stage = run.stages[index];
    const shown = index === cursor.stage ? place : { ...place, jobs: yield* this.jobsOf(index, 'ends') };
    const task = reached(cursor, 'output') && stage.iteration ? replay?.firstCountingTask() : undefined;
    const [sentence, instance] = [
      narrate(place, run),
      replay && task && tellTask(replay, task, run.graph.ids),
    ];
    const named = [...sentence, ...(instance ?? [])].flatMap((phrase) => phrase.index ?? []);
    const jobs = stage ? jobsAt(shown, stage) : [];
    const counted = emitsCounted(shown, jobs);
    return {
      ...{ cursor, sentence, instance, jobs, counted },
      stage: index,
      trail: trailOf(place, run),
      scene: yield* this.scenes.at(place, focus, { named, instance: task }),
      code: codeAt(shown, run),
      newPairs: stage && (yield* this.newPairsIfQuick(shown.jobs[0].result, counted)),
      tables: tablesAt(shown, run.graph.ids, task?.before.tasks),
    };
  }

  /** The graph after a stage, or for -1 the input. */
  *sceneAfter(stage: number, focus?: Focus): Work<Scene> {
    const cursor = endOfStage(this.run.stages, stage);
    return yield* this.scenes.at(
      { cursor, jobs: yield* this.jobsOf(cursor.stage, pairsNeededAt(cursor)) },
      focus,
    );
  }

  /** As `sceneAfter`, unless that would mean running the algorithm again. */
  *thumbnail(stage: number, focus?: Focus): Work<Scene | undefined> {
    const jobs = stage < 0 ? [] : this.history.peek(stage);
    return jobs && (yield* this.scenes.at({ cursor: endOfStage(this.run.stages, stage), jobs }, focus));
  }

  *rows<Name extends TableName>(table: Name, place: JobPlace, block: number): Work<TableRows[Name]> {
    const { ids } = this.run.graph;
    const from = block * ROWS_PER_BLOCK;
    const rows =
      table === 'map'
        ? mapRows((yield* this.replayOf(place)).result, ids, from, ROWS_PER_BLOCK)
        : reduceRows(yield* this.replayOf(place), ids, from, ROWS_PER_BLOCK);
    return rows as TableRows[Name];
  }

  /** The step at which a node's reducer has just run, if it has one in this job. */
  *reducerOf(id: string, place: JobPlace): Work<Cursor | undefined> {
    const task = (yield* this.replayOf(place)).taskOf(this.run.graph.ids.indexOf(id));
    return task === undefined ? undefined : inJob(place, 'reduce', task, WHOLE_TASK);
  }

  *question(cursor: Cursor): Work<Question | undefined> {
    return askAbout(yield* this.replayOf(cursor), cursor.task, this.run.graph.ids);
  }

  *resultOf({ stage, job }: JobPlace): Work<JobResult> {
    return (yield* this.jobsOf(stage, 'all'))[job].result;
  }

  *replayOf({ stage, job }: JobPlace): Work<JobReplay> {
    // A replay reads only the job's input.
    const { result } = (yield* this.jobsOf(stage, job === 0 ? 'ends' : 'all'))[job];
    if (this.latestReplay?.result !== result)
      this.latestReplay = new JobReplay(result, this.run.graph.ids.length);
    return this.latestReplay;
  }

  *placeOf(wanted: Cursor): Work<Place> {
    const cursor = withinRun(wanted, this.run.stages);
    const jobs = yield* this.jobsOf(cursor.stage, pairsNeededAt(cursor));
    const replay = reached(cursor, 'shuffle')
      ? yield* this.replayOf({ ...cursor, job: shownJob(cursor) })
      : undefined;
    return placeAt(cursor, jobs, replay);
  }

  private *newPairsIfQuick(result: JobResult, emits: number): Work<number | undefined> {
    if (!this.run.algorithm.countsLinks) return undefined;
    if (emits === 0) return 0;
    const isQuick = result.totals.pairsOut <= MOST_PAIRS_SPLIT_AT_ONCE || this.newPairs.knows(result);
    return isQuick ? yield* this.newPairs.among(result, emits) : undefined;
  }

  private *jobsOf(stage: number, needs: 'ends' | 'all'): Work<FinishedJob[]> {
    return stage < this.run.stages.length ? yield* this.history.jobsOf(stage, needs) : [];
  }
}
