import { adapted, type Adaptation } from './file-form';
import { fit } from './fitting';
import type { Order } from './recording';
import type { Asking, Python } from './sandbox/python';
import { tryOnSmallGraphs } from './trials';
import { undecided, type ProgramCheck } from './verdict';

/** A program, with what it is to be checked on. */
export interface Task extends Omit<Order, 'brief'> {
  /**
   * With 'own', the default, it is judged on `text` and `args` as they are, and another input is only offered.
   * With 'fitted', Starfold makes the file and any arguments in the form that the program expects.
   */
  input?: 'own' | 'fitted' | Adaptation;
  /** Whether it is then tried on small graphs. */
  trials?: boolean;
}

export interface Checking extends Asking {
  /** Hears the verdict before the trials, which do not change it. */
  onVerdict?(check: ProgramCheck): void;
}

const NO_FILE_FITS =
  'It could not read any layout of the edges that Starfold made for it. Give it the file that it was written for.';

/** A program is not to blame for a file that Starfold chose. */
function excused(check: ProgramCheck): ProgramCheck {
  if (!check.misreads || check.verdict !== 'failed') return check;
  const finished = undecided(NO_FILE_FITS);
  return { ...check, verdict: 'unknown', reason: NO_FILE_FITS, checks: { ...check.checks, finished } };
}

/** A right program may be wrong elsewhere, and a wrong loop is best seen on the smallest graph that shows it. */
export function isWorthTrials({ verdict, checks, misreads, runs }: ProgramCheck): boolean {
  const isLoopWrong = verdict === 'wrong' && checks.loop.holds === 'no' && !misreads;
  return (verdict === 'right' || isLoopWrong) && runs.some(({ run }) => !run.ownGraph);
}

/** Runs a program and gives the verdict on it. The page, the command and a class's table all ask here. */
export async function checkProgram(
  { input = 'own', trials, ...given }: Task,
  python: Pick<Python, 'run'>,
  { signal, onEvent, onVerdict }: Checking = {},
): Promise<ProgramCheck> {
  const runAside = (order: Order): Promise<ProgramCheck> => python.run(order, { signal });
  let made = typeof input === 'object' ? input : undefined;
  let check = await python.run(adapted(given, made), { signal, onEvent });
  if (!made && (check.misreads || check.recording.wantsArguments)) {
    const fitting = await fit(given, check, runAside);
    // Without a text of its own, the file was Starfold's choice already.
    const isOurs = input === 'fitted' || given.text === undefined;
    if (fitting && (input === 'fitted' || (isOurs && !fitting.args))) {
      made = fitting;
      check = await python.run(adapted(given, made), { signal, onEvent });
    } else if (fitting && check.verdict !== 'right') check = { ...check, offer: fitting };
    if (isOurs && !fitting?.file && !check.offer) check = excused(check);
  }
  check = { ...check, adapted: made };
  onVerdict?.(check);
  if (!trials || !isWorthTrials(check)) return check;
  return { ...check, trials: await tryOnSmallGraphs(adapted(given, made), check, runAside) };
}
