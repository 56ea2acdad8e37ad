import { useState, type ReactElement } from 'react';
import { ALGORITHMS } from '../../engine/algorithms';
import { DEFAULT_SETTINGS } from '../../engine/algorithms/settings';
import type { Cost } from '../../engine/analysis/cost';
import { generatorNamed, GENERATORS, MAX_GENERATED_NODES } from '../../engine/graph/generators';
import { counted, formatNumber } from '../../engine/common/wording';
import { MOST_GROWTH_SIZES } from '../../state/saved/session';
import type { OpenGraph } from '../../state/store/open-graph';
import { Chart } from '../charts/Chart';
import type { ChartSpec } from '../charts/chart-spec';
import { Button, Form, Input, Select, Tick } from '../common/controls';
import { Fault } from '../common/Told';
import { useAnswer, useApp, useStore } from '../common/hooks';

const COMPARED = ALGORITHMS.filter(({ directed }) => !directed);

type Trial = Cost & { nodes: number };

function specOf(title: string, label: string, trials: Trial[], figure: 'iterations' | 'shuffled'): ChartSpec {
  const series = COMPARED.map(({ name, title: algorithm }) => ({
    name: algorithm,
    points: trials
      .filter((trial) => trial.algorithm === name && !trial.stoppedBy)
      .map((trial): [number, number] => [trial.nodes, trial[figure]]),
  }));
  return { title, x: { label: 'Nodes', scale: 'log' }, y: { label, scale: 'log' }, mark: 'line', series };
}

/** How many times the pairs grew between the two largest sizes that each algorithm finished. */
function growthText({ series }: ChartSpec): string {
  const times = (before: number, after: number): string =>
    `${formatNumber(Number((after / before).toPrecision(2)))} times`;
  return series
    .flatMap(({ name, points }) => {
      const [[x0, y0] = [], [x1, y1] = []] = points.slice(-2);
      return x0 && y0 && x1 && y1 ? `${name}: ${times(x0, x1)} the nodes, ${times(y0, y1)} the pairs.` : [];
    })
    .join(' ');
}

function sizesIn(text: string): number[] | undefined {
  const sizes = [...new Set(text.match(/[^\s,;]+/g)?.map(Number))].sort((a, b) => a - b);
  const fits = (size: number): boolean => Number.isInteger(size) && size >= 2 && size <= MAX_GENERATED_NODES;
  return sizes.length > 0 && sizes.length <= MOST_GROWTH_SIZES && sizes.every(fits) ? sizes : undefined;
}

export function Growth({ graph }: { graph: OpenGraph }): ReactElement {
  const { changeCharts } = useApp().screen;
  const plan = useStore((state) => state.charts.growth);
  const [form, setForm] = useState({
    generator: plan?.generator ?? GENERATORS[0].name,
    shuffleIds: plan?.shuffleIds ?? false,
    sizes: plan?.sizes.join(' ') ?? '10 30 100 300 1000',
  });
  const [trials, setTrials] = useState<Trial[]>([]);
  const [refusal, setRefusal] = useState<string>();
  const { waiting, fault } = useAnswer(
    async (signal: AbortSignal) => {
      if (!plan) return;
      const { sizes, ...shape } = plan;
      const done: Trial[] = [];
      for (const nodes of sizes) {
        for (const { name } of COMPARED) {
          const settings = { ...DEFAULT_SETTINGS, algorithm: name };
          const recipe = { ...shape, nodes, seed: 1 };
          const cost = await graph.ask('analysis.generatedCost', { settings, recipe }, { signal });
          done.push({ ...cost, nodes });
          setTrials([...done]);
        }
      }
    },
    [graph, plan],
  );
  const isRunning = plan !== undefined && waiting;
  const submit = (): void => {
    const sizes = sizesIn(form.sizes);
    setRefusal(
      sizes
        ? undefined
        : `Give up to ${MOST_GROWTH_SIZES} sizes with spaces between them, each a whole number from 2 to ${formatNumber(MAX_GENERATED_NODES)}.`,
    );
    if (!sizes) return;
    setTrials([]);
    changeCharts({ growth: { ...form, sizes } });
  };
  const stopped = COMPARED.flatMap(({ name, title }) => {
    const first = trials.find(({ algorithm, stoppedBy }) => algorithm === name && stoppedBy);
    return first ? `${title} at ${counted(first.nodes, 'node')}` : [];
  });
  const shape = plan && generatorNamed(plan.generator).title + (plan.shuffleIds ? ', ids shuffled' : '');
  const subject = { graph: 'Generated graphs', about: shape ? [shape] : [] };
  const iterations = specOf('Growth of iterations', 'Iterations', trials, 'iterations');
  const pairs = specOf('Growth of pairs shuffled', 'Pairs shuffled in the iterations', trials, 'shuffled');
  return (
    <>
      <Form className="panel card whole-width" aria-label="Growth experiment" onSubmit={submit}>
        <p className="muted">
          Runs each algorithm on generated graphs of growing size. The open graph stays as it is.
        </p>
        <div className="row growth-form">
          <Select
            label="Generator"
            choices={GENERATORS.map(({ name, title }) => [name, title])}
            value={form.generator}
            onChange={(generator) => setForm({ ...form, generator })}
          />
          <Input
            label="Sizes in nodes"
            value={form.sizes}
            onChange={(sizes) => setForm({ ...form, sizes })}
          />
          <Tick
            label="Shuffle ids"
            checked={form.shuffleIds}
            onChange={(shuffleIds) => setForm({ ...form, shuffleIds })}
          />
          <Button type="submit" look="primary" text="Run" disabled={isRunning} />
          {isRunning && (
            <>
              <progress
                aria-label="Runs done"
                value={trials.length}
                max={plan.sizes.length * COMPARED.length}
              />
              <Button text="Cancel" onClick={() => changeCharts({ growth: undefined })} />
            </>
          )}
        </div>
        <Fault text={refusal ?? fault} />
        {stopped.length > 0 && (
          <p className="muted">Stopped by a limit, and not drawn: {stopped.join('; ')}.</p>
        )}
      </Form>
      {trials.length > 0 && (
        <>
          <Chart spec={{ ...iterations, ...subject }} />
          <Chart spec={{ ...pairs, ...subject }}>
            <p className="muted">{growthText(pairs)}</p>
          </Chart>
        </>
      )}
    </>
  );
}
