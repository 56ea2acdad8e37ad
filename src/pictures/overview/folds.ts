import { iterationsOf } from '../../engine/algorithms/stages';
import { pairCount } from '../../engine/common/pairs';
import type { Work } from '../../engine/common/work';
import {
  endOfStage,
  pairsNeededAt,
  sameCursor,
  START,
  withinRun,
  type Cursor,
} from '../../engine/steps/cursor';
import type { Stepper } from '../../engine/steps/stepper';
import type { Facts } from './facts';
import { foldAt, type Fold } from './fold';
import { momentOf } from './moment';

const MOST_CHARTED = 40;

export interface IterationGroups extends Facts {
  /** 0 for the input. */
  iteration: number;
}

/** The folds of one run, and their figures. None of it needs a layout. */
export class Folds {
  /** The one on the screen, and the one that is likely to be next. */
  private recent: { moment: Cursor; fold: Fold }[] = [];

  constructor(private readonly stepper: Stepper) {}

  *at(cursor: Cursor): Work<Fold> {
    const { run, history, reference } = this.stepper;
    const moment = momentOf(withinRun(cursor, run.stages));
    const known = this.recent.find((kept) => sameCursor(kept.moment, moment));
    if (known) return known.fold;
    this.recent = this.recent.slice(-1);
    const jobs = moment.phase === 'start' ? [] : yield* history.jobsOf(moment.stage, pairsNeededAt(moment));
    const fold = foldAt({ cursor: moment, jobs }, run, reference.components);
    this.recent.push({ moment, fold });
    return fold;
  }

  /** The fold after a stage, or for -1 the input, unless that would mean running the algorithm again. */
  peek(stage: number): Fold | undefined {
    const { run, history, reference } = this.stepper;
    const jobs = stage < 0 ? [] : history.peek(stage);
    return jobs && foldAt({ cursor: endOfStage(run.stages, stage), jobs }, run, reference.components);
  }

  factsOf({ groups, isInput, edges, made, stragglers, removed, relabelled }: Fold, hues: Uint8Array): Facts {
    const { ids } = this.stepper.run.graph;
    const named = groups.largest.map(({ leader: node, size }) => ({
      id: ids[node],
      node,
      size,
      hue: hues[node],
    }));
    return {
      nodes: ids.length,
      pairs: made.reduce((sum, pairs) => sum + pairCount(pairs), pairCount(edges)),
      groups: groups.count,
      settled: groups.settled,
      largest: isInput ? [] : named,
      stragglers: pairCount(stragglers),
      removed: pairCount(removed),
      relabelled: relabelled.length,
    };
  }

  /** The groups on the input and after each iteration; in a long run, after evenly spaced ones. */
  *byIteration(hues: Uint8Array): Work<IterationGroups[]> {
    const { stages } = this.stepper.run;
    const iterations = iterationsOf(stages);
    const count = Math.min(iterations.length, MOST_CHARTED);
    const rows = [{ iteration: 0, ...this.factsOf(yield* this.at(START), hues) }];
    for (let i = 1; i <= count; i++) {
      const iteration = Math.round((i * iterations.length) / count);
      const fold = yield* this.at(endOfStage(stages, stages.indexOf(iterations[iteration - 1])));
      rows.push({ iteration, ...this.factsOf(fold, hues) });
      yield;
    }
    return rows;
  }
}
