import type { Work } from '../common/work';
import { inJob, shownJob, shownStage, WHOLE_TASK, withinRun, type Cursor, type Grain } from './cursor';
import type { Question } from './question';
import type { Stepper } from './stepper';

/** What the user asks of the cursor. */
export type Move = { to: Cursor } | { grain: Grain; steps: number } | { reducerOf: string } | 'next question';

/** The question that stands at a cursor: before a reducer's first decision, or before the loop's test. */
export function* questionAt(stepper: Stepper, cursor: Cursor): Work<Question | undefined> {
  const { verdict, jobs } = stepper.run.stages[cursor.stage] ?? {};
  if (!verdict) return undefined;
  if (cursor.phase === 'output' && cursor.job === jobs.length - 1)
    return { stops: verdict.stops, line: verdict.line };
  return cursor.phase === 'reduce' && cursor.line === 0 ? yield* stepper.question(cursor) : undefined;
}

/** Steps by key, but halts before each reducer that can be asked about, and passes over jobs that decide nothing. */
function* towardQuestion(stepper: Stepper, from: Cursor): Work<Cursor> {
  const next = yield* stepper.move(from, 'key', 1);
  const stage = stepper.run.stages[next.stage];
  if (!stage || next.phase === 'output' || next.phase === 'test') return next;
  if (!stage.iteration || (yield* stepper.resultOf(next)).job.shuffle === 'by-pair')
    return inJob(next, 'output');
  if (next.phase === 'mapped') return inJob(next, 'shuffle');
  const reveals = from.phase === 'reduce' && from.line !== WHOLE_TASK;
  const asking = { ...next, line: 0 };
  return !reveals && (yield* questionAt(stepper, asking)) ? asking : next;
}

/** Undefined when the move names a node that has no reducer in the job shown. */
export function* afterMove(stepper: Stepper, from: Cursor, move: Move): Work<Cursor | undefined> {
  const { stages } = stepper.run;
  if (move === 'next question') return yield* towardQuestion(stepper, from);
  if ('to' in move) return withinRun(move.to, stages);
  if ('grain' in move) return yield* stepper.move(from, move.grain, move.steps);
  if (stages.length === 0) return undefined;
  return yield* stepper.reducerOf(move.reducerOf, { stage: shownStage(from, stages), job: shownJob(from) });
}
