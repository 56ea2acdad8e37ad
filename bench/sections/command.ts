import { medianSeconds, peakBytes, runCommand, sideBySide } from '../measure';
import { megabytes, secondsWithRange, times } from '../report';
import type { Section } from '../section';

export const command: Section = {
  name: 'command',
  title: 'The whole command',
  measure({ web, others, builds, repeats }) {
    const hasBaseline = builds.length > 1;
    const rows = [...others, web].map(({ name, path }) => {
      const samples = sideBySide(
        repeats,
        builds.map((build) => () => runCommand(path, 0, build)),
      );
      const figures = samples.flatMap((each) => [secondsWithRange(each), megabytes(peakBytes(each))]);
      const [ours, theirs] = samples.map(medianSeconds);
      return [name, ...figures, ...(hasBaseline ? [times(ours / theirs, 2)] : [])];
    });
    const baseline = hasBaseline ? ['baseline’s time', 'baseline’s memory', 'time against baseline'] : [];
    return [['graph', 'time', 'peak memory', ...baseline], ...rows];
  },
};
