import type { Adaptation } from './file-form';
import type { Counterexample, Judgement, ProgramFinding, ProgramMatch } from './judge/judgement';
import type { Api, ProgramError, ProgramRun, Recording } from './recording';

export type Verdict = 'right' | 'wrong' | 'failed' | 'unknown' | 'stopped';

export type Holds = 'yes' | 'no' | 'unknown';

export interface Settled {
  holds: Holds;
  /** A whole sentence or two. */
  why: string;
}

export const yes = (why: string): Settled => ({ holds: 'yes', why });
export const no = (why: string): Settled => ({ holds: 'no', why });
export const undecided = (why: string): Settled => ({ holds: 'unknown', why });

/** The three things that are settled apart. The verdict follows from them. */
export interface Checks {
  /** The program ran to its end. */
  finished: Settled;
  /** Its loop reached the graph's components. */
  loop: Settled;
  /** What it saved or collected as nodes and labels is right. */
  answer: Settled;
}

export const CHECK_TITLES: Record<keyof Checks, string> = {
  finished: 'It finished',
  loop: 'Its loop reached the components',
  answer: 'Its saved answer is right',
};

export interface JudgedRun {
  run: ProgramRun;
  judgement: Judgement;
}

/** All that Starfold can say of one program on one input. It is plain data. */
export interface ProgramCheck {
  verdict: Verdict;
  /** Why, in a sentence or two: the `why` of the check that decided it. */
  reason: string;
  checks: Checks;
  /** How many components the graph that it was judged on truly has. */
  components: number;
  /** The last line of its output that gives a number of components, and whether that is the true one. */
  claim?: { text: string; isTrue: boolean; leavesOut?: number };
  /** What its loops work on. A program with a loop of each kind has both. */
  apis: Api[];
  /** The algorithms whose pairs the leading run reproduces, likeliest first. */
  matches: ProgramMatch[];
  /** Of the leading run. */
  rounds: number;
  /** Of the leading run and of the answer, cause first. */
  findings: ProgramFinding[];
  /** The error that decided the verdict. */
  error?: ProgramError;
  /** What stands beside the verdict and does not change it, such as a notebook's cell that failed. */
  notes: { message: string; line: number }[];
  /** The nodes that end with a wrong label or none, in id order. */
  mislabelled: string[];
  /** Each of its loops over a graph. */
  runs: JudgedRun[];
  /** The place in `runs` of the one that decided the verdict. */
  leading?: number;
  recording: Omit<Recording, 'runs' | 'outputs' | 'outputIds'>;
  /** Set when it failed on its file, or did not start from all of the graph's edges. */
  misreads: boolean;
  /** The paths at which it saved right labels. */
  answerFiles: string[];
  /** The file or the arguments that Starfold made for it. */
  adapted?: Adaptation;
  /** It could not read its input, but would read this one. Give it as `Task.input` to take the offer. */
  offer?: Adaptation;
  /** Set once it has been tried on small graphs. */
  trials?: { count: number; counterexample?: Counterexample };
}
