import type { RankedGraph } from '../graph/ranked';
import { mapEach, type Job, type JobResult } from '../mapreduce/job';

/** As Java hashes an int or a String, which is what Hadoop's and Spark's hash partitioners use. */
function hashOf(id: string, numeric: boolean): number {
  if (numeric && id.length < 10) return Number(id);
  let hash = 0;
  for (let i = 0; i < id.length; i++) hash = (Math.imul(hash, 31) + id.charCodeAt(i)) | 0;
  return hash;
}

/** Deals a shuffle's keys out to `count` partitions. */
export class HashPartitioner {
  private readonly hashes: Int32Array;

  constructor(
    { ids, idOrder }: RankedGraph,
    readonly count: number,
  ) {
    this.hashes = Int32Array.from(ids, (id) => hashOf(id, idOrder === 'numeric'));
  }

  partitionOf({ shuffle }: Job, key: number, value: number): number {
    const { hashes } = this;
    const hash = shuffle === 'by-pair' ? Math.imul(hashes[key], 31) + hashes[value] : hashes[key];
    return (hash & 0x7fffffff) % this.count;
  }
}

/** How many pairs each hash partition would receive in a job's shuffle. */
export function partitionLoad({ job, input }: JobResult, graph: RankedGraph, partitions: number): number[] {
  const partitioner = new HashPartitioner(graph, partitions);
  const load = new Int32Array(partitions);
  mapEach(job, input, (key, value) => load[partitioner.partitionOf(job, key, value)]++);
  return [...load];
}
