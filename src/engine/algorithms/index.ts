import type { Algorithm } from './algorithm';
import { alternating } from './alternating';
import { ccf, ccfSecondarySort } from './ccf';
import { cracker } from './cracker';
import { hashMin } from './hash-min';
import { scc } from './scc';

export const ALGORITHMS: Algorithm[] = [ccf, ccfSecondarySort, alternating, hashMin, cracker, scc];

export const ALGORITHM_NAMES = ALGORITHMS.map(({ name }) => name);

/** What can be said of an algorithm without running it. */
export type AlgorithmFacts = Omit<Algorithm, 'input' | 'run'>;

/** In `Settings`, the name of the user's own job. It can run only from a recording. */
export const PROGRAM = 'program';

/** A second recorded program, which Compare sets beside the first. */
export const OTHER_PROGRAM = 'other-program';

export const PROGRAM_FACTS: AlgorithmFacts = {
  name: PROGRAM,
  title: 'My job',
  about: 'Your own job was run once and recorded. Each step replays what it did.',
  idea: 'These steps replay what your own job did.',
  source: 'Your program',
  example: 'ccf-paper',
  directed: false,
  switches: [],
  logs: [],
  loop: {},
};

export function builtInAlgorithm(name: string): Algorithm {
  const algorithm = ALGORITHMS.find((candidate) => candidate.name === name);
  if (!algorithm) throw new RangeError(`No algorithm is named ${name}`);
  return algorithm;
}

export function algorithmNamed(name: string): AlgorithmFacts {
  if (name === OTHER_PROGRAM) return { ...PROGRAM_FACTS, name, title: 'My other job' };
  return name === PROGRAM ? PROGRAM_FACTS : builtInAlgorithm(name);
}
