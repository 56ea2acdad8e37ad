import type { ReactElement } from 'react';
import type { Stage } from '../../engine/algorithms/run';
import type { SizeCounts } from '../../engine/analysis/components';
import { counterMetrics, PAIR_METRICS, type Metric } from '../../engine/steps/metrics';
import type { ChartSpec, Series } from '../charts/chart-spec';
import { iterationsOf } from '../../engine/algorithms/stages';
import { Chart } from '../charts/Chart';
import { algorithmNamed } from '../../engine/algorithms';
import { counted, formatNumber, shorten } from '../../engine/common/wording';
import type { RunState } from '../../state/store/state';
import type { OpenGraph } from '../../state/store/open-graph';
import { useAnswer } from '../common/hooks';
import { CostsProgress, useCosts } from '../compare/costs';
import type { NamedGroup } from '../../pictures/overview/facts';
import type { IterationGroups } from '../../pictures/overview/folds';
import { PALETTES } from '../../pictures/overview/palette';
import { useTheme } from '../shell/preferences';

const MOST_BARRED = 16;
/** Sizes that span more than this factor are drawn log-log. */
const WIDE_SPREAD = 30;

export function byIteration(title: string, label: string, series: Series[], mark: 'bar' | 'line'): ChartSpec {
  const isLong = series.some(({ points }) => (points.at(-1)?.[0] ?? 0) > MOST_BARRED);
  return {
    title,
    x: { label: 'Iteration', scale: isLong ? 'linear' : 'band' },
    y: { label, scale: 'linear' },
    mark: isLong ? 'line' : mark,
    series,
  };
}

/** A report may lack a figure, which leaves its series out. */
function seriesOf(metrics: Metric[], iterations: Stage[]): Series[] {
  const pointsOf = (metric: Metric): Series['points'] =>
    iterations
      .map(({ iteration = 0, jobs }): [number, number] => [iteration, metric.of(jobs) ?? NaN])
      .filter(([, value]) => !Number.isNaN(value));
  return metrics
    .map((metric) => ({ name: metric.label, points: pointsOf(metric) }))
    .filter(({ points }) => points.length > 0);
}

export function sizesSpec(sizes: SizeCounts): ChartSpec {
  const isWide =
    sizes.length > 2 &&
    (sizes.length > MOST_BARRED || sizes[sizes.length - 1][0] > WIDE_SPREAD * sizes[0][0]);
  return {
    title: 'Component sizes',
    x: { label: 'Size in nodes', scale: isWide ? 'log' : 'band' },
    y: { label: 'Components', scale: isWide ? 'log' : 'linear' },
    mark: isWide ? 'dot' : 'bar',
    series: [{ name: 'Components', points: sizes }],
  };
}

function Meanings({ metrics }: { metrics: Metric[] }): ReactElement {
  return (
    <ul className="muted">
      {metrics.map(({ id, label, meaning }) => (
        <li key={id}>
          <b>{label}.</b> {meaning}
        </li>
      ))}
    </ul>
  );
}

/** The counters and the pairs of each iteration, each with what it counts. */
export function IterationCharts({ stages }: { stages: Stage[] }): ReactElement {
  const iterations = iterationsOf(stages);
  const counters = counterMetrics(iterations.flatMap(({ jobs }) => jobs));
  // What goes into an iteration is what came out of the one before.
  const pairs = PAIR_METRICS.filter(({ id }) => id !== 'in');
  return (
    <>
      <Chart spec={byIteration('Counters by iteration', 'Count', seriesOf(counters, iterations), 'bar')}>
        <Meanings metrics={counters} />
      </Chart>
      <Chart spec={byIteration('Pairs by iteration', 'Pairs', seriesOf(pairs, iterations), 'line')}>
        <Meanings metrics={pairs} />
      </Chart>
    </>
  );
}

export function DiameterChart({ graph, run }: { graph: OpenGraph; run: RunState }): ReactElement {
  const { idOrder } = run.settings;
  const costs = useCosts(graph);
  const { value: diameter } = useAnswer(
    (signal) => graph.ask('analysis.diameter', idOrder, { signal }),
    [graph, idOrder],
  );
  const undirected = costs.costs
    .map((cost) => ({ ...cost, ...algorithmNamed(cost.algorithm) }))
    .filter(({ directed }) => !directed);
  const finished = undirected.filter(({ stoppedBy }) => !stoppedBy);
  const stopped = undirected.filter(({ stoppedBy }) => stoppedBy).map(({ title }) => title);
  const bound = diameter?.exact ? '' : 'at least ';
  const spec: ChartSpec = {
    title: 'Iterations against the diameter',
    about: [],
    x: { label: 'Algorithm', scale: 'band', names: finished.map(({ title }) => title) },
    y: { label: 'Iterations', scale: 'linear' },
    mark: 'bar',
    series: [{ name: 'Iterations', points: finished.map(({ iterations }, i) => [i, iterations]) }],
    guides: diameter && [{ y: diameter.value, label: `diameter: ${bound}${formatNumber(diameter.value)}` }],
  };
  return (
    <Chart spec={spec}>
      <CostsProgress {...costs} />
      <p className="muted">
        <b>
          {diameter
            ? `The two farthest connected nodes are ${bound}${counted(diameter.value, 'edge')} apart. That is the diameter.`
            : 'Measuring the diameter…'}
        </b>{' '}
        Hash-Min moves the least label one edge an iteration, so it needs from half the diameter to all of it,
        and one more iteration to see that nothing changed. CCF can do better, because it rewires the graph
        and so shortens its paths.
        {stopped.length > 0 && ` Stopped by a limit, and not shown: ${stopped.join('; ')}.`}
      </p>
    </Chart>
  );
}

const MOST_BANDS = 12;

/** A band for each of the groups that ever grow largest, and one for the rest. */
function bandsOf(rows: IterationGroups[], hues: string[]): Series[] {
  const peaks = new Map<number, NamedGroup>();
  for (const group of rows.flatMap(({ largest }) => largest).sort((a, b) => b.size - a.size))
    if (peaks.size < MOST_BANDS && !peaks.has(group.node)) peaks.set(group.node, group);
  const bands = [...peaks.values()]
    .sort((a, b) => a.node - b.node)
    .map(({ node, id, hue }): Series => ({
      name: `Led by ${shorten(id, 16)}`,
      colour: hues[hue],
      points: rows.flatMap(({ iteration, largest }) =>
        largest.filter((group) => group.node === node).map(({ size }): [number, number] => [iteration, size]),
      ),
    }));
  const rest = rows.map(({ iteration, nodes, largest }): [number, number] => [
    iteration,
    largest.reduce((left, { node, size }) => left - (peaks.has(node) ? size : 0), nodes),
  ]);
  return [...bands, { name: 'Smaller groups', colour: 'var(--faint)', points: rest }];
}

export function GroupsChart({ run: { ask, ending } }: { run: RunState }): ReactElement {
  const { hues } = PALETTES[useTheme()];
  const {
    value: rows = [],
    waiting,
    fault,
  } = useAnswer(
    (signal) => ending && ask('overview.groupsByIteration', undefined, { signal }),
    [ask, ending],
  );
  const spec: ChartSpec = {
    title: 'Groups by iteration',
    x: { label: 'Iteration', scale: 'band' },
    y: { label: 'Nodes', scale: 'linear' },
    mark: 'stack',
    series: bandsOf(rows, hues),
    ids: rows.flatMap(({ largest }) => largest.map(({ id }) => id)),
    captions: { name: 'Groups', points: rows.map(({ iteration, groups }) => [iteration, groups]) },
  };
  return (
    <Chart spec={spec}>
      <p className="muted">
        {fault ??
          (waiting || !ending
            ? 'Counting the groups…'
            : 'A node’s leader is the smallest id that it knows, and a group is the nodes with one leader. Iteration 0 is the input. The groups merge until they are the components.')}
      </p>
    </Chart>
  );
}
