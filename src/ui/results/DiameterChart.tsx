import { useCallback, type ReactElement } from 'react';
import { algorithmNamed } from '../../algorithms';
import { formatNumber } from '../../common/wording';
import type { OpenGraph, RunState } from '../../store/state';
import { Chart } from '../charts/Chart';
import type { ChartSpec } from '../charts/chart-spec';
import { useAnswer } from '../common/use-answer';
import { CostsProgress } from '../compare/CostsProgress';
import { useCosts } from '../compare/use-costs';

export function DiameterChart({ graph, run }: { graph: OpenGraph; run: RunState }): ReactElement {
  const { idOrder } = run.settings;
  const costs = useCosts(graph);
  const { value: diameter } = useAnswer(
    useCallback((signal) => graph.ask('analysis.diameter', idOrder, { signal }), [graph, idOrder]),
  );
  const undirected = costs.costs.filter(({ algorithm }) => !algorithmNamed(algorithm).directed);
  const finished = undirected.filter(({ stoppedBy }) => !stoppedBy);
  const stopped = undirected
    .filter(({ stoppedBy }) => stoppedBy)
    .map(({ algorithm }) => algorithmNamed(algorithm).title);
  const sign = diameter?.exact ? '=' : '≥';
  const guide = (name: string, y: number): { y: number; label: string } => ({
    y,
    label: `${name} ${sign} ${formatNumber(y)}`,
  });
  const spec: ChartSpec = {
    title: 'Iterations against the diameter',
    x: {
      label: 'Algorithm',
      scale: 'band',
      names: finished.map(({ algorithm }) => algorithmNamed(algorithm).title),
    },
    y: { label: 'Iterations', scale: 'linear' },
    mark: 'bar',
    series: [{ name: 'Iterations', points: finished.map(({ iterations }, i) => [i, iterations]) }],
    guides: diameter && [
      guide('d + 1', diameter.value + 1),
      ...(diameter.value > 0 ? [guide('d/2 + 1', diameter.value / 2 + 1)] : []),
    ],
  };
  return (
    <Chart spec={spec}>
      <CostsProgress costs={costs} />
      <p className="muted">
        <b>
          {diameter
            ? `The diameter d is ${diameter.exact ? '' : 'at least '}${formatNumber(diameter.value)}${diameter.exact ? '' : ' (a lower bound)'}.`
            : 'Measuring the diameter…'}
        </b>{' '}
        Hash-Min moves the least label one edge an iteration, and the farthest node lies between d/2 and d
        edges from it; one more iteration finds nothing to do. CCF can do better, because it rewires the graph
        and so shortens its paths.
        {stopped.length > 0 && ` Stopped by a limit, and not shown: ${stopped.join('; ')}.`}
      </p>
    </Chart>
  );
}
