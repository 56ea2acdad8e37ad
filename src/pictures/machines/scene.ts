import type { Stage } from '../../engine/algorithms/run';
import { HashPartitioner } from '../../engine/analysis/load';
import { pairCount } from '../../engine/common/pairs';
import type { Work } from '../../engine/common/work';
import { NONE, type JobResult } from '../../engine/mapreduce/job';
import { shuffle } from '../../engine/mapreduce/shuffle';
import { reached, shownJob, shownStage, START, WHOLE_TASK, type Cursor } from '../../engine/steps/cursor';
import type { Place } from '../../engine/steps/place';
import type { JobPlace, Stepper } from '../../engine/steps/stepper';
import {
  carriedOver,
  countByMachine,
  evenSplit,
  flowsOf,
  inputHomes,
  placeReducers,
  sum,
  trafficOf,
  type Flows,
  type Homes,
  type Reduced,
} from './traffic';
import { listItems, nameKey } from './items';
import type { MachinesScene, WorkingReducer } from './scene-types';
import { NOTHING_DONE } from './motion';

/** With more pairs or records than this in any job, a run is drawn as bars. */
const MOST_ITEMS = 240;

interface PlacedJob {
  result: JobResult;
  isCarried: boolean;
  homes: Homes;
  flows: Flows;
  reduced: Reduced;
}

function isSmall(stages: Stage[]): boolean {
  return stages.every(({ jobs }) =>
    jobs.every(({ pairsIn, shuffled, pairsOut }) => Math.max(pairsIn, shuffled, pairsOut) <= MOST_ITEMS),
  );
}

function jobBefore({ stage, job }: JobPlace, stages: Stage[]): JobPlace | undefined {
  if (job > 0) return { stage, job: job - 1 };
  return stage > 0 ? { stage: stage - 1, job: stages[stage - 1].jobs.length - 1 } : undefined;
}

/** Shows any step of a run on a number of machines. It remembers the last job that it placed on them. */
export class MachinesScenes {
  private readonly partitioner: HashPartitioner;
  private latest?: PlacedJob;

  constructor(
    private readonly stepper: Stepper,
    readonly count: number,
  ) {
    this.partitioner = new HashPartitioner(stepper.run.graph, count);
  }

  *at(wanted: Cursor): Work<MachinesScene> {
    const { stepper, partitioner, count } = this;
    const { stages, graph } = stepper.run;
    if (stages.length === 0) return this.withoutJobs();
    const place = yield* stepper.placeOf(wanted);
    const { cursor, snapshot } = place;
    const shown = { stage: shownStage(cursor, stages), job: shownJob(cursor) };
    const placed = yield* this.place(shown);
    const { result, isCarried, homes, flows, reduced } = placed;

    const isOver = reached(cursor, 'output');
    const emitted = isOver ? reduced.emitted.length : place.reduce ? (snapshot?.tally.emitted ?? 0) : 0;
    const made = yield* this.madeAt(place, placed);
    const held = countByMachine(homes, count);
    const output = countByMachine(isOver ? reduced.output : reduced.emitted.subarray(0, emitted), count);
    const { load, crossed } = trafficOf(flows);
    return {
      cursor,
      job: shown.job,
      title: result.job.title,
      isCarried,
      machines: reduced.largest.map((task, i) => ({
        held: held[i],
        made: made[i],
        load: load[i],
        largest: task && { key: nameKey(result.job, task.key, task.value, graph.ids), values: task.values },
        output: output[i],
      })),
      flows,
      crossed,
      keys: result.totals.keys,
      done: { records: sum(made), isShuffled: reached(cursor, 'shuffle'), emitted, isOver },
      mapper: place.map && { task: cursor.task, machine: homes[cursor.task] },
      reducer: this.reducerAt(place),
      items: isSmall(stages)
        ? listItems(yield* stepper.replayOf(shown), homes, partitioner, graph.ids)
        : undefined,
    };
  }

  private *place(at: JobPlace): Work<PlacedJob> {
    const { stepper, partitioner } = this;
    const result = yield* stepper.resultOf(at);
    if (this.latest?.result === result) return this.latest;
    const earlier = jobBefore(at, stepper.run.stages);
    const before = earlier && (yield* stepper.resultOf(earlier));
    const carried =
      before && carriedOver(result.input, before) > 0 ? yield* this.outputOf(before) : undefined;
    const homes = inputHomes(result.input, carried, this.count);
    const flows = yield* flowsOf(result, homes, partitioner);
    const reduced = yield* this.reducersOf(result);
    return (this.latest = { result, isCarried: carried !== undefined, homes, flows, reduced });
  }

  private *outputOf(result: JobResult): Work<Homes> {
    return (this.latest?.result === result ? this.latest.reduced : yield* this.reducersOf(result)).output;
  }

  private *reducersOf(result: JobResult): Work<Reduced> {
    const grouping = yield* shuffle(result.job, result.input, this.stepper.run.graph.ids.length);
    return yield* placeReducers(result, grouping, this.partitioner);
  }

  private *madeAt({ cursor, snapshot }: Place, { result, homes, flows }: PlacedJob): Work<number[]> {
    if (reached(cursor, 'mapped')) return flows.map(sum);
    const made = (yield* flowsOf(result, homes.subarray(0, cursor.task), this.partitioner)).map(sum);
    if (snapshot) made[homes[cursor.task]] += snapshot.tally.emitted;
    return made;
  }

  private reducerAt({ cursor, replay, reduce }: Place): WorkingReducer | undefined {
    const { stages, graph } = this.stepper.run;
    const isExample = reached(cursor, 'output') && stages[cursor.stage].iteration !== undefined;
    const task = isExample ? replay?.firstCountingTask() : reduce;
    if (!replay || !task) return undefined;
    const { job } = replay.result;
    const { key, values, before, recorder } = task;
    const { min, value } = recorder.snapshot;
    return {
      task: before.tasks,
      machine: this.partitioner.partitionOf(job, key, values[0]),
      key: nameKey(job, key, values[0], graph.ids),
      values: values.length,
      minimum: min === NONE ? undefined : graph.ids[min],
      value: value === NONE || isExample || cursor.line === WHOLE_TASK ? undefined : graph.ids[value],
      isExample,
    };
  }

  private withoutJobs(): MachinesScene {
    const held = countByMachine(evenSplit(pairCount(this.stepper.run.input), this.count), this.count);
    return {
      cursor: START,
      job: 0,
      isCarried: false,
      machines: held.map((pairs) => ({ held: pairs, made: 0, load: 0, output: 0 })),
      flows: held.map(() => held.map(() => 0)),
      crossed: 0,
      keys: 0,
      done: NOTHING_DONE,
    };
  }
}
