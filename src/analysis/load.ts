import type { RankedGraph } from '../graph/ranked';
import type { JobResult } from '../mapreduce/job';

/** As Java hashes an int or a String, which is what Hadoop's and Spark's hash partitioners use. */
function hashOf(id: string, numeric: boolean): number {
  if (numeric && id.length < 10) return Number(id);
  let hash = 0;
  for (let i = 0; i < id.length; i++) hash = (Math.imul(hash, 31) + id.charCodeAt(i)) | 0;
  return hash;
}

/** How many pairs each hash partition would receive in a job's shuffle. */
export function partitionLoad(
  { job, input }: JobResult,
  { ids, idOrder }: RankedGraph,
  partitions: number,
): number[] {
  const hashes = Int32Array.from(ids, (id) => hashOf(id, idOrder === 'numeric'));
  const load = new Int32Array(partitions);
  const byPair = job.shuffle === 'by-pair';
  const partitioner = {
    emit(key: number, value: number): void {
      const hash = byPair ? Math.imul(hashes[key], 31) + hashes[value] : hashes[key];
      load[(hash & 0x7fffffff) % partitions]++;
    },
    at(): void {},
  };
  for (let i = 0; i < input.length; i += 2) job.map(input[i], input[i + 1], partitioner);
  return [...load];
}
