import { median, runNode, sideBySide } from '../measure';
import { programPath } from '../paths';
import type { IterationTimes } from '../programs/iterations';
import { seconds, times } from '../report';
import type { Section } from '../section';

const HISTORIES = { fresh: 'a fresh process', used: 'after every algorithm has run' };

export const iterations: Section = {
  name: 'union-find',
  title: 'The CCF iterations against union-find, on web',
  measure({ web, repeats }) {
    const contenders = Object.keys(HISTORIES).map(
      (history) => (): IterationTimes =>
        JSON.parse(runNode([programPath('iterations'), web.path, history]).output),
    );
    const rows = sideBySide(repeats, contenders).map((samples, place) => {
      const ccf = median(samples.map((sample) => sample.ccf));
      const unionFind = median(samples.map((sample) => sample.unionFind));
      return [
        Object.values(HISTORIES)[place],
        String(samples[0].iterations),
        seconds(ccf),
        seconds(unionFind),
        times(ccf / unionFind),
      ];
    });
    return [['when', 'iterations', 'CCF', 'union-find', 'ratio'], ...rows];
  },
};
