import { medianSeconds, peakBytes, runCommand, sideBySide } from '../measure';
import { megabytes, secondsWithRange, times, verdict } from '../report';
import type { Section } from '../section';

const MOST_TIMES = 15;
const MOST_BYTES = 1e9;

export const scaling: Section = {
  name: 'scaling',
  title: 'Ten times the edges',
  measure({ large, tenth, repeats }) {
    const [small, big] = sideBySide(repeats, [() => runCommand(tenth.path), () => runCommand(large.path)]);
    const ratio = medianSeconds(big) / medianSeconds(small);
    const [smallBytes, bigBytes] = [small, big].map(peakBytes);
    const timeGoal = verdict(`at most ${MOST_TIMES}×`, ratio <= MOST_TIMES);
    const memoryGoal = verdict(`under ${megabytes(MOST_BYTES)}`, bigBytes < MOST_BYTES);
    return [
      ['starfold run', tenth.name, large.name, 'ratio', 'target'],
      ['time', secondsWithRange(small), secondsWithRange(big), times(ratio), timeGoal],
      ['peak memory', megabytes(smallBytes), megabytes(bigBytes), times(bigBytes / smallBytes), memoryGoal],
    ];
  },
};
