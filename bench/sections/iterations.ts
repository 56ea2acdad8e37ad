import type { Input } from '../inputs';
import { median, runNode, sideBySide } from '../measure';
import { programPath } from '../paths';
import type { IterationTimes } from '../programs/iterations';
import { seconds, times, verdict } from '../report';
import type { Context, Section, Table } from '../section';

const MOST_TIMES = 20;
const HISTORIES = ['fresh', 'used'];

function rowsOf(input: Input, { repeats, large }: Context): Table {
  const measure = (history: string): IterationTimes =>
    JSON.parse(runNode([programPath('iterations'), input.path, history]).output);
  const contenders = HISTORIES.map((history) => () => measure(history));
  return sideBySide(repeats, contenders).map((samples, place) => {
    const ccf = median(samples.map((sample) => sample.ccf));
    const unionFind = median(samples.map((sample) => sample.unionFind));
    const ratio = ccf / unionFind;
    const goal = input === large ? verdict(`at most ${MOST_TIMES}×`, ratio <= MOST_TIMES) : '';
    const figures = [String(samples[0].iterations), seconds(ccf), seconds(unionFind), times(ratio)];
    return [input.name, HISTORIES[place], ...figures, goal];
  });
}

export const iterations: Section = {
  name: 'iterations',
  title: 'The CCF iterations against union-find',
  measure: (context) => [
    ['graph', 'process', 'iterations', 'CCF', 'union-find', 'ratio', 'target'],
    ...[context.large, context.tenth, ...context.named].flatMap((input) => rowsOf(input, context)),
  ],
};
