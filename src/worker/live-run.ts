import type { Run, Stage } from '../algorithms/run';
import {
  findComponents,
  largestComponent,
  sizeCounts,
  type ComponentRow,
  type SizeCounts,
} from '../analysis/components';
import { partitionLoad } from '../analysis/load';
import { verify, type Verification } from '../analysis/reference';
import type { Work } from '../common/work';
import type { Cursor } from '../steps/cursor';
import type { Frame, MapRow, ReduceRow } from '../steps/frame';
import type { Focus, Scene } from '../steps/scene-types';
import { afterMove, questionAt, type Move } from '../steps/moves';
import type { Question } from '../steps/question';
import { Stepper, type JobPlace } from '../steps/stepper';
import { worksheetOf, type SheetJob } from '../steps/worksheet';
import type { Download } from './downloads';
import { drive } from './drive';

const COMPONENTS_SHOWN = 6;

export interface Finish {
  kind: 'done';
  verified: Verification;
  sizes: SizeCounts;
  largest: { nodes: number; edges: number };
  components: ComponentRow[];
  seconds: number;
}

export type Ending = Finish | { kind: 'limit' | 'failed' | 'cancelled'; message: string };

export interface Progress {
  /** The stages after those that the page already has. */
  stages: Stage[];
  ending?: Ending;
}

export interface StepRequest {
  from: Cursor;
  moves: Move[];
  focus?: Focus;
  predicting?: boolean;
}

export interface Step {
  frame: Frame;
  question?: Question;
  /** A node that was asked for, but has no reducer in this job. */
  idle?: string;
}

/** A run that computes in the background while its finished stages are stepped through. */
export class LiveRun {
  private readonly stepper: Stepper;
  private readonly computing = new AbortController();
  private readonly answering = new AbortController();
  private readonly watchers = new Set<() => void>();
  private queue: Promise<unknown> = Promise.resolve();
  private ending?: Ending;

  constructor(
    private readonly run: Run,
    private readonly readingNotes: string[],
  ) {
    this.stepper = new Stepper(run);
    const notify = (): void => this.watchers.forEach((watcher) => watcher());
    void drive(this.stepper.work(), this.computing.signal, notify)
      .then(() => this.conclude())
      .catch((error: Error) => this.explain(error))
      .then((ending) => {
        this.ending = ending;
        notify();
      });
  }

  /** Stops computing. The finished stages stay open. */
  cancel(): void {
    this.computing.abort();
  }

  close(): void {
    this.cancel();
    this.answering.abort();
  }

  /** Answers once there is news: more than `known` stages, or the end. A quick run gets `patienceMs` to end. */
  async progress(known: number, patienceMs: number): Promise<Progress> {
    const due = performance.now() + patienceMs;
    await this.until(() => this.run.stages.length > known && performance.now() >= due);
    return { stages: this.run.stages.slice(known), ending: this.ending };
  }

  async step({ from, moves, focus, predicting }: StepRequest): Promise<Step> {
    await this.until(() => this.run.stages.length > from.stage);
    return this.answer(function* (stepper) {
      let cursor = from;
      let idle: string | undefined;
      for (const move of moves) {
        const next = yield* afterMove(stepper, cursor, move);
        idle = !next && typeof move === 'object' && 'reducerOf' in move ? move.reducerOf : undefined;
        cursor = next ?? cursor;
      }
      const frame = yield* stepper.frame(cursor, focus);
      return { frame, idle, question: predicting ? yield* questionAt(stepper, frame.cursor) : undefined };
    });
  }

  sceneAfter(stage: number, focus?: Focus): Promise<Scene> {
    return this.answer((stepper) => stepper.sceneAfter(stage, focus));
  }

  thumbnail(stage: number, focus?: Focus): Promise<Scene | undefined> {
    return this.answer((stepper) => stepper.thumbnail(stage, focus));
  }

  mapRows(place: JobPlace, block: number): Promise<MapRow[]> {
    return this.answer((stepper) => stepper.rows('map', place, block));
  }

  reduceRows(place: JobPlace, block: number): Promise<ReduceRow[]> {
    return this.answer((stepper) => stepper.rows('reduce', place, block));
  }

  worksheet(stage: number): Promise<SheetJob[]> {
    return this.answer((stepper) => worksheetOf(stepper, stage));
  }

  async load(place: JobPlace, partitions: number): Promise<number[]> {
    return partitionLoad(await this.answer((stepper) => stepper.resultOf(place)), this.run.graph, partitions);
  }

  components(query: string, most: number): ReturnType<typeof findComponents> {
    return findComponents(this.stepper.reference.components, this.run.graph, query, most);
  }

  async download(what: Download, cursor: Cursor): Promise<Blob> {
    const { write } = await import('./downloads');
    return this.answer((stepper) => write(what, stepper, cursor, this.readingNotes));
  }

  /** One request at a time, since they share the history and the replay. */
  private answer<Answer>(work: (stepper: Stepper) => Work<Answer>): Promise<Answer> {
    const answer = this.queue.then(() => drive(work(this.stepper), this.answering.signal));
    this.queue = answer.catch(() => {});
    return answer;
  }

  private until(isReady: () => boolean): Promise<void> {
    return new Promise((resume) => {
      const watcher = (): void => {
        if (!this.ending && !isReady()) return;
        this.watchers.delete(watcher);
        resume();
      };
      this.watchers.add(watcher);
      watcher();
    });
  }

  private conclude(): Ending {
    const { components, stop, graph, algorithm, input, seconds } = this.run;
    if (!components) return { kind: 'limit', message: stop?.message ?? '' };
    return {
      kind: 'done',
      verified: verify(components, this.stepper.reference),
      sizes: sizeCounts(components),
      largest: largestComponent(components, algorithm.directed ? input : graph.simple),
      components: findComponents(components, graph, '', COMPONENTS_SHOWN).rows,
      seconds,
    };
  }

  private explain(error: Error): Ending {
    return this.computing.signal.aborted
      ? { kind: 'cancelled', message: 'You cancelled the run. The finished iterations stay open.' }
      : { kind: 'failed', message: `The run failed, perhaps for lack of memory (${error.message}).` };
  }
}
