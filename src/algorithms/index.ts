import type { Algorithm } from './algorithm';
import { alternating } from './alternating';
import { ccf, ccfSecondarySort } from './ccf';
import { cracker } from './cracker';
import { hashMin } from './hash-min';
import { scc } from './scc';

export const ALGORITHMS: Algorithm[] = [ccf, ccfSecondarySort, alternating, hashMin, cracker, scc];

export const ALGORITHM_NAMES = ALGORITHMS.map(({ name }) => name);

export function algorithmNamed(name: string): Algorithm {
  const algorithm = ALGORITHMS.find((candidate) => candidate.name === name);
  if (!algorithm) throw new RangeError(`No algorithm is named ${name}`);
  return algorithm;
}
