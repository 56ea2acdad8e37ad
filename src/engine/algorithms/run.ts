import { LimitError, MAX_ITERATIONS, MAX_JOB_PAIRS } from '../graph/limits';
import type { Pairs } from '../common/pairs';
import type { RankedGraph } from '../graph/ranked';
import { formatNumber } from '../common/wording';
import type { Work } from '../common/work';
import type { Counter, JobResult, JobTotals } from '../mapreduce/job';
import { JobRunner } from '../mapreduce/runner';
import type { SortHelper } from '../sorting/partitions';
import type { Algorithm, Cluster, JobCall, Running, Verdict } from './algorithm';
import { builtInAlgorithm } from './index';
import { inEffect, type Settings } from './settings';

export interface Limits {
  pairs: number;
  iterations: number;
}

const LIMITS: Limits = { pairs: MAX_JOB_PAIRS, iterations: MAX_ITERATIONS };

export interface JobSummary extends JobTotals {
  name: string;
  title: string;
  counters: Counter[];
}

/** An iteration, or a phase around the loop. */
export interface Stage {
  /** Counted from 1; absent for a phase. */
  iteration?: number;
  jobs: JobSummary[];
  verdict?: Verdict;
}

export interface FinishedJob {
  call: JobCall;
  result: JobResult;
}

/** Hears of each job as it ends, with its stage and its place there. */
type JobListener = (job: FinishedJob, stage: number, place: number) => void;

/** How a run may save memory and time. Neither changes a result. */
interface Means {
  /** From this many pairs on, the listener lets an iteration's next job write over those that a job passes to it. */
  lendsFrom?: number;
  helper?: SortHelper;
}

export interface Stop {
  limit: LimitError['limit'];
  message: string;
}

/** Thrown by an algorithm that cannot go on, with the whole of what to tell the user. */
export class CutShort extends Error {}

/** One run of an algorithm. It keeps each job's totals, and leaves the pairs to whoever wants them. */
export class Run {
  readonly settings: Settings;
  readonly input: Pairs;
  readonly stages: Stage[] = [];
  /** Each node's component, once the run has ended of itself. */
  components?: Int32Array;
  stop?: Stop;
  /** The time spent computing, without the pauses. */
  seconds = 0;
  private iterations = 0;

  constructor(
    readonly graph: RankedGraph,
    settings: Settings,
    private readonly limits = LIMITS,
    readonly algorithm: Algorithm = builtInAlgorithm(settings.algorithm),
  ) {
    this.settings = inEffect(settings);
    this.input = this.algorithm.input(graph, this.settings);
  }

  /** The same run, not yet begun. */
  again(): Run {
    return new Run(this.graph, this.settings, this.limits, this.algorithm);
  }

  /** Runs to the end or to a limit. */
  *work(onJob?: JobListener, { lendsFrom = Infinity, helper }: Means = {}): Work<void> {
    // With nobody listening, all the pairs that are only passed on can be written over.
    const lending = onJob ? { job: lendsFrom, iteration: Infinity } : { job: 0, iteration: 0 };
    const runner = new JobRunner(this.graph.ids.length, this.limits.pairs, helper);
    const running = this.algorithm.run(this.cluster(runner, lending), this.input, this.graph, this.settings);
    let jobs: JobSummary[] = [];
    try {
      for (;;) {
        const began = performance.now();
        const { done, value: event } = running.next();
        this.seconds += (performance.now() - began) / 1000;
        if (done) {
          this.components = event;
          return;
        }
        if (event?.kind === 'job') {
          const { name, title, counters } = event.result.job;
          onJob?.(event, this.stages.length, jobs.length);
          jobs.push({ name, title, counters, ...event.result.totals });
        } else if (event) {
          const close =
            event.kind === 'iteration' ? { iteration: ++this.iterations, verdict: event.verdict } : {};
          this.stages.push({ ...close, jobs });
          jobs = [];
          // Pausing after the last iteration would show a run that seems to have more to do.
          if (close.verdict?.stops) continue;
        }
        yield;
      }
    } catch (error) {
      if (error instanceof CutShort) this.stop = { limit: 'iterations', message: error.message };
      else if (error instanceof LimitError) this.stop = { limit: error.limit, message: this.explain(error) };
      else throw error;
    } finally {
      runner.close();
    }
  }

  /** As `work`, but gives up once a stage `isEnough`. It does not ask where the run is over anyway. */
  *workUntil(isEnough: (stage: Stage) => boolean, onJob?: JobListener): Work<void> {
    let asked = 0;
    for (const pause of this.work(onJob)) {
      if (asked < this.stages.length && isEnough(this.stages[asked++])) return;
      yield pause;
    }
  }

  /** Whether its loop has ended. Phases may still follow. */
  get hasSettled(): boolean {
    return this.stages.some(({ verdict }) => verdict?.stops);
  }

  private cluster(runner: JobRunner, lendsFrom: Record<'job' | 'iteration', number>): Cluster {
    function* runJob(call: JobCall): Running<JobResult> {
      const result = yield* runner.run(call.job, call.input, call.passesTo && lendsFrom[call.passesTo]);
      yield { kind: 'job', call, result };
      return result;
    }
    return {
      run: (call) => {
        if (this.iterations < this.limits.iterations) return runJob(call);
        throw new LimitError(
          'iterations',
          `the run would take more than ${formatNumber(this.iterations)} iterations`,
        );
      },
      *runPhase(call) {
        const result = yield* runJob(call);
        yield { kind: 'phase' };
        return result;
      },
      *endIteration(verdict) {
        yield { kind: 'iteration', verdict };
      },
    };
  }

  private explain(error: LimitError): string {
    const { fallback } = this.algorithm;
    const advice = fallback
      ? ` Try ${builtInAlgorithm(fallback).title}, which needs few iterations and never adds pairs.`
      : '';
    return `Stopped at iteration ${formatNumber(this.iterations + 1)}: ${error.message}, which is the limit.${advice}`;
  }
}
