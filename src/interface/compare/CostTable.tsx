import type { ReactElement } from 'react';
import { algorithmNamed, ALGORITHMS, OTHER_PROGRAM, PROGRAM } from '../../engine/algorithms';
import { describeSettings } from '../../engine/algorithms/settings';
import { costOf, isWorthTiming, type Cost } from '../../engine/analysis/cost';
import { duration, formatNumber } from '../../engine/common/wording';
import type { Sheet } from '../../reading/write';
import type { OpenGraph } from '../../state/store/open-graph';
import { Scroller, Table, TableMenu } from '../common/Table';
import { Term } from '../glossary/Term';
import { CostsProgress, useCosts } from './costs';
import { useFields } from '../common/hooks';

type Column = [name: string, meaning: string, field: Exclude<keyof Cost, 'algorithm' | 'stoppedBy'>];

const COUNTS: Column[] = [
  ['Iterations', 'Every turn of the loop, even a last one that changes nothing.', 'iterations'],
  ['Jobs', 'The jobs of those iterations.', 'jobs'],
  [
    'Records shuffled',
    'The records that map made in the iterations’ jobs. Alternating’s initialization, termination and check are left out, since any algorithm could have them.',
    'shuffled',
  ],
  ['Largest job', 'The most records that one job shuffled.', 'largestJob'],
  ['Most held', 'The most values that one reducer kept in memory.', 'held'],
];

const TIME: Column = ['Time', 'Measured once, in this browser. It is not a cluster’s time.', 'seconds'];

function figureOf(cost: Cost | undefined, field: Column[2]): string {
  const value = cost?.[field];
  if (value === undefined) return cost ? '–' : '…';
  return field === 'seconds' ? duration(value) : formatNumber(value);
}

export function CostTable({ graph }: { graph: OpenGraph }): ReactElement {
  const costs = useCosts(graph);
  const columns = isWorthTiming(graph.edges) ? [...COUNTS, TIME] : COUNTS;
  const { settings, run, rivalRun } = useFields('settings', 'run', 'rivalRun');
  const recorded = [PROGRAM, OTHER_PROGRAM].flatMap(
    (name) => [run, rivalRun].find((side) => side?.settings.algorithm === name) ?? [],
  );
  const listed = [...recorded.map((side) => algorithmNamed(side.settings.algorithm)), ...ALGORITHMS];
  const known = [
    ...recorded.flatMap((side) => (side.ending ? costOf(side.settings.algorithm, side.stages) : [])),
    ...costs.costs,
  ];
  const sheet = (): Sheet => ({
    header: [
      'Algorithm',
      ...columns.map((column) => (column === TIME ? 'Seconds' : column[0])),
      'Stopped by the limit on',
    ],
    rows: known.map((cost) => [
      describeSettings({ ...settings, algorithm: cost.algorithm }),
      ...columns.map(([, , field]) => cost[field] ?? ''),
      cost.stoppedBy ?? '',
    ]),
  });
  const terms = columns.map(([name, meaning]) => (
    <Term key={name} meaning={meaning}>
      {name}
    </Term>
  ));
  return (
    <section className="panel cost-table" aria-label="All algorithms">
      <Scroller label="Costs">
        <Table header={['All algorithms on this graph', ...terms]}>
          {listed.map(({ name, directed }) => {
            const cost = known.find(({ algorithm }) => algorithm === name);
            return (
              <tr key={name}>
                <th scope="row">
                  {describeSettings({ ...settings, algorithm: name })} {directed && <small>(directed)</small>}
                  {cost?.stoppedBy && (
                    <span className="fault"> Stopped by the limit on {cost.stoppedBy}; figures so far</span>
                  )}
                </th>
                {columns.map(([column, , field]) => (
                  <td key={column}>{figureOf(cost, field)}</td>
                ))}
              </tr>
            );
          })}
        </Table>
      </Scroller>
      <TableMenu name="Costs" sheet={sheet} />
      <CostsProgress {...costs} />
    </section>
  );
}
