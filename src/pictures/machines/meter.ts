import { HashPartitioner } from '../../engine/analysis/load';
import type { Traffic } from '../../engine/analysis/report';
import { finish } from '../../engine/common/work';
import type { RankedGraph } from '../../engine/graph/ranked';
import type { JobResult } from '../../engine/mapreduce/job';
import { shuffle } from '../../engine/mapreduce/shuffle';
import { Partitions } from '../../engine/sorting/partitions';
import { carriedOver, flowsOf, inputHomes, placeReducers, trafficOf } from './traffic';

/** Follows a run on some machines. Give it each job as it ends, in order. */
export class TrafficMeter {
  private readonly partitioner: HashPartitioner;
  private readonly partitions: Partitions;
  private before?: JobResult;

  constructor(
    private readonly graph: RankedGraph,
    machines: number,
  ) {
    this.partitioner = new HashPartitioner(graph, machines);
    this.partitions = new Partitions(graph.ids.length);
  }

  measure(result: JobResult): Traffic {
    const { before, partitioner } = this;
    this.before = result;
    const grouping =
      before && carriedOver(result.input, before) > 0
        ? finish(shuffle(before.job, before.input, this.graph.ids.length, this.partitions))
        : undefined;
    const carried = before && grouping && finish(placeReducers(before, grouping, partitioner)).output;
    const homes = inputHomes(result.input, carried, partitioner.count);
    return trafficOf(finish(flowsOf(result, homes, partitioner)));
  }
}
