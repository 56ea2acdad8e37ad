import { iterationsOf } from '../../algorithms/run';
import { formatNumber } from '../../common/wording';
import type { Frame } from '../../steps/frame';
import { stageTitle } from '../../steps/metrics';
import type { RunState } from '../../store/state';

/** Where a step is: ["Iteration 1 of 4", "CCF-Iterate", "Reduce B"]. */
export function trailOf({ stages, ending }: RunState, { cursor, trail }: Frame, tellsTotal = true): string[] {
  const stage = stages[cursor.stage];
  if (!stage || cursor.phase === 'start') return ['Input'];
  const total =
    tellsTotal && stage.iteration && ending?.kind === 'done'
      ? ` of ${formatNumber(iterationsOf(stages).length)}`
      : '';
  return [stageTitle(stage) + total, ...trail];
}
