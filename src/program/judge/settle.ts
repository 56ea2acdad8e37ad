import { finish, type Work } from '../../engine/common/work';
import { isNotebook, placeOf } from '../notebook';
import { NOTHING_RECORDED, type Order, type ProgramError, type Recording } from '../recording';
import {
  no,
  undecided,
  yes,
  type Checks,
  type JudgedRun,
  type ProgramCheck,
  type Settled,
  type Verdict,
} from '../verdict';
import { claimIn } from './claim';
import type { ProgramFinding } from './judgement';
import { addedLinks, unreadEdges } from './links';
import { leadingPart, partsOf, type Part } from './parts';

const OTHER_JOB: ProgramFinding = {
  kind: 'other-job',
  message:
    'This does not look like a search for connected components: it has no loop that links nodes with nodes.',
};
const WANTS_ARGUMENTS =
  'It wants arguments, and did not get those that it expects. Any name will do for a path.';
const OWN_FAULT = 'Starfold could not follow this program, which is Starfold’s own fault';

/** The error on which the answer depends, if there is one. */
function decidingError(
  { errors }: Recording,
  { judged, loop, answer }: Part,
  order: Order,
): ProgramError | undefined {
  const isRight = loop.holds === 'yes' && answer.holds !== 'no' && !judged?.run.cutShort;
  if (isRight) {
    const isSaved = answer.right.some(({ how }) => how === 'saved');
    return errors.find(({ isGap, cutsLoop, cutsSaving }) => {
      if (isGap) return cutsSaving && answer.holds !== 'yes';
      return !isNotebook(order.program) || cutsLoop || (cutsSaving && !isSaved);
    });
  }
  if (!isNotebook(order.program)) return errors.find(({ isGap }) => !isGap || answer.holds !== 'no');
  if (!judged || judged.run.cutShort)
    return errors.find(({ isBuiltOn, cutsLoop }) => isBuiltOn || cutsLoop) ?? errors.at(0);
  // Its loop ran and went wrong. A cell above may be the cause.
  return errors.find(({ isBuiltOn, line }) => isBuiltOn && line < judged.run.line && answer.holds !== 'no');
}

function verdictOf(
  recording: Recording,
  part: Part,
  error: ProgramError | undefined,
  order: Order,
): [Verdict, Settled, string?] {
  const { stop, fault, wantsArguments, caughtGaps, errors } = recording;
  const { loop, answer } = part;
  const at = (line: number): string =>
    line > 0 ? ` at ${placeOf(order.program, line, order.byCell ?? false)}` : '';
  const needed = ({ line }: { line: number }): string => `something${at(line)} that Starfold lacks`;
  if (stop) return ['stopped', no(stop.message)];
  if (wantsArguments) return [error ? 'failed' : 'unknown', no(WANTS_ARGUMENTS)];
  const isRight = loop.holds === 'yes' && answer.holds !== 'no' && !answer.isDoubtful;
  const gap = error?.isGap ? error : isRight ? undefined : caughtGaps.at(0);
  if (gap) return ['unknown', undecided(`It needs ${needed(gap)}. That is no fault of the program’s.`)];
  if (error) return ['failed', no(`It ended with an error${at(error.line)}.`)];

  const cells = errors.flatMap(({ cell }) => cell ?? []);
  const named = `${cells.length > 1 ? 'cells' : 'cell'} ${cells.join(', ')}`;
  const aside = cells.length > 0 ? ` Its answer does not depend on what failed in ${named}.` : '';
  const finished =
    errors.length > 0 && cells.length === 0
      ? undecided(`It had its answer before it needed ${needed(errors[0])}.`)
      : yes(`It ran to its end.${aside}`);
  if (fault) return ['unknown', finished, `${OWN_FAULT}: ${fault}.`];
  if (loop.holds === 'unknown' && !answer.savesWrongly) return ['unknown', finished, loop.why];
  if (loop.holds === 'no') return ['wrong', finished, loop.why];
  if (answer.holds === 'no') return ['wrong', finished, answer.why];
  return [isRight ? 'right' : 'unknown', finished, answer.isDoubtful ? answer.why : loop.why];
}

function misreads(
  { errors, wantsArguments, readsGraph }: Recording,
  runs: JudgedRun[],
  { text }: Order,
): boolean {
  if (wantsArguments || !readsGraph) return false;
  const onGiven = runs.flatMap(({ run }) => (run.ownGraph ? [] : run));
  if (onGiven.length === 0) return errors.some(({ isMisreading }) => isMisreading);
  return onGiven.every(
    (run) =>
      unreadEdges(run).length > 0 ||
      run.input.some((node) => run.strays.includes(run.graph.ids[node])) ||
      // A line of counts may name two real nodes. Starfold's own file has no such line.
      (text !== undefined && addedLinks(run).length > 0),
  );
}

/** Gives the verdict on what a program did. Facts decide it, and the algorithm that it resembles only explains it. */
export function* settle(recording: Recording, order: Order): Work<ProgramCheck> {
  const parts = yield* partsOf(recording, order);
  const runs = parts.flatMap(({ judged }) => judged ?? []);
  const finishedParts = parts.filter(({ judged }) => !judged?.run.cutShort);
  const wasCut = recording.stop ?? recording.errors.find(({ cutsLoop, isGap }) => cutsLoop && !isGap);
  const part = (wasCut && parts.findLast((each) => !finishedParts.includes(each))) || leadingPart(parts);
  const { judged, loop, answer, truth } = part;
  const error = decidingError(recording, part, order);
  const [verdict, finished, reason = finished.why] = verdictOf(recording, part, error, order);
  const checks: Checks = { finished, loop, answer: { holds: answer.holds, why: answer.why } };

  const ranThrough = finished.holds === 'yes' && recording.errors.length === 0 && !recording.fault;
  const isOtherJob = !judged && verdict === 'unknown' && ranThrough && recording.runs.length > 0;
  const ofAnswer = loop.holds === 'yes' && answer.finding ? [answer.finding] : [];
  return {
    verdict,
    reason: isOtherJob ? OTHER_JOB.message : reason,
    checks,
    components: truth.count,
    claim:
      parts.every((each) => each.truth.count === truth.count) && judged
        ? claimIn(recording.printed, truth.count, judged.run.graph)
        : undefined,
    apis: [...new Set(runs.flatMap(({ run }) => run.api ?? []))],
    matches: judged?.judgement.matches ?? [],
    rounds: judged?.run.rounds.length ?? 0,
    findings: isOtherJob ? [OTHER_JOB] : [...ofAnswer, ...(judged?.judgement.findings ?? [])],
    error,
    notes: [...recording.errors.filter((each) => each !== error), ...recording.caughtGaps].map(
      ({ message, line }) => ({ message, line }),
    ),
    mislabelled: loop.holds === 'yes' ? answer.mislabelled : (judged?.judgement.mislabelled ?? []),
    runs,
    leading: judged && runs.indexOf(judged),
    recording: { ...recording, runs: [], outputs: [], outputIds: [] } as Recording,
    misreads: misreads(recording, runs, order),
    answerFiles: parts.flatMap(({ answer }) =>
      answer.right.flatMap(({ how, name }) => (how === 'saved' ? name : [])),
    ),
  };
}

/** The verdict on a program that left no recording. */
export function unrecorded(
  order: Order,
  known: Partial<Pick<Recording, 'printed' | 'stop' | 'fault'>>,
): ProgramCheck {
  const check = finish(settle({ ...NOTHING_RECORDED, ...known }, order));
  return known.fault ? { ...check, checks: { ...check.checks, finished: undecided(check.reason) } } : check;
}
