import type { Task } from '../check';
import type { ProgramCheck } from '../verdict';
import type { Submission } from './submissions';

export interface Queue {
  /** How many programs run at once. */
  lanes: number;
  check(task: Task): Promise<ProgramCheck>;
  /** A check holds every pair of every round, so keep only what is needed of it. */
  onChecked(place: number, check: ProgramCheck): void;
}

/** Gives each program the graph in the form that it expects, and then the small trial graphs. */
export async function checkClass(
  submissions: Submission[],
  graph: Pick<Task, 'graph' | 'text'>,
  { lanes, check, onChecked }: Queue,
): Promise<void> {
  const waiting = [...submissions.entries()];
  const lane = async (): Promise<void> => {
    for (let next = waiting.shift(); next; next = waiting.shift()) {
      const [place, submission] = next;
      if (!('program' in submission)) continue;
      const { program } = submission;
      onChecked(place, await check({ ...graph, program, input: 'fitted', trials: true, byCell: true }));
    }
  };
  await Promise.all(Array.from({ length: lanes }, lane));
}
