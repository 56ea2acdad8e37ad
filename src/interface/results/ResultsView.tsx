import { useMemo, type ReactElement, type ReactNode } from 'react';
import type { Stage } from '../../engine/algorithms/run';
import { iterationsOf } from '../../engine/algorithms/stages';
import { describeSettings } from '../../engine/algorithms/settings';
import { countComponents, type SizeCounts } from '../../engine/analysis/components';
import { isWorthTiming } from '../../engine/analysis/cost';
import { counted, duration } from '../../engine/common/wording';
import { percentOf } from '../../pictures/overview/facts';
import { readReport } from '../../state/saved/report';
import type { NamedText } from '../../state/saved/session';
import type { RunState } from '../../state/store/state';
import type { OpenGraph } from '../../state/store/open-graph';
import { Chart } from '../charts/Chart';
import { Button } from '../common/controls';
import { Scroller } from '../common/Table';
import { useApp, useFields, useStore } from '../common/hooks';
import { RunProgress, RunStop, sizeOf } from '../graph/Summary';
import { Doubts, DoubtWarning } from '../reading/Doubts';
import { Verified } from '../step/RunResult';
import { ComponentList } from './ComponentList';
import { byIteration, DiameterChart, GroupsChart, IterationCharts, sizesSpec } from './charts';
import { Growth } from './Growth';
import { LoadChart } from './LoadChart';
import './results.css';

/** A question whose answer is worked out only once it is opened. Links name it by `id`. */
function Question({ id, title, children }: { id: string; title: string; children: ReactNode }): ReactElement {
  const { screen } = useApp();
  const isOpen = useStore(({ charts }) => charts.opened.includes(id));
  return (
    <details
      className="panel whole-width question"
      open={isOpen}
      onToggle={({ currentTarget }) => screen.unfold(id, currentTarget.open)}
    >
      <summary>{title}</summary>
      <div>{isOpen && children}</div>
    </details>
  );
}

interface HeadlineProps {
  stages: Stage[];
  sizes?: SizeCounts;
  /** Set when the run's groups are not the graph's components. */
  isWrong?: boolean;
  about: string;
  children: ReactNode;
}

function Headline({ stages, sizes, isWrong, about, children }: HeadlineProps): ReactElement {
  const iterations = counted(iterationsOf(stages).length, 'iteration');
  return (
    <div className="panel card whole-width results-head">
      <h2>
        {sizes?.length
          ? `${counted(countComponents(sizes), isWrong ? 'group' : 'component')} in ${iterations}${isWrong ? ', which are not the graph’s components' : ''}`
          : `${iterations} so far`}
      </h2>
      <p className="muted">{about}</p>
      {children}
    </div>
  );
}

function RunResults({ graph, run }: { graph: OpenGraph; run: RunState }): ReactElement {
  const { stages, ending, settings } = run;
  const outcome = ending?.kind === 'done' ? ending : undefined;
  const hasIterations = stages.some(({ iteration }) => iteration);
  const about = [
    `${describeSettings(settings)} on ${graph.name}`,
    sizeOf(graph, run),
    outcome && isWorthTiming(graph.edges) && duration(outcome.seconds),
  ];
  return (
    <>
      <Headline
        stages={stages}
        sizes={outcome?.sizes}
        isWrong={outcome?.verified.agrees === false}
        about={about.filter(Boolean).join(' · ')}
      >
        {outcome && <Verified verified={outcome.verified} />}
        <RunProgress run={run} />
        <RunStop run={run} />
        <Doubts />
      </Headline>
      {hasIterations && <GroupsChart run={run} />}
      {outcome && (
        <ComponentList
          run={run}
          largest={describeLargest(outcome.largest.nodes, graph.nodes, [outcome.largest.edges, run.edges])}
        />
      )}
      {hasIterations && <IterationCharts stages={stages} />}
      {outcome && outcome.sizes.length > 1 && (
        <Question id="sizes" title="How large are the components?">
          <Chart spec={sizesSpec(outcome.sizes)} />
        </Question>
      )}
      {ending && hasIterations && (
        <>
          <Question id="diameter" title="Why this many iterations?">
            <DiameterChart graph={graph} run={run} />
          </Question>
          <Question id="load" title="Do the reducers share the work evenly?">
            <LoadChart run={run} />
          </Question>
        </>
      )}
    </>
  );
}

function ReportResults({ report: { name, text } }: { report: NamedText }): ReactElement {
  const { screen } = useApp();
  const report = useMemo(() => readReport(JSON.parse(text)), [text]);
  const { settings, engine, nodes, edges, stages, sizes, seconds, iterationSeconds, notes } = report;
  const about = [
    name,
    describeSettings(settings),
    engine,
    `${counted(nodes, 'node')}, ${counted(edges, 'edge')}`,
    seconds !== undefined && duration(seconds),
  ];
  const times = iterationSeconds.flatMap((time, i): [number, number][] =>
    Number.isNaN(time) ? [] : [[i + 1, time]],
  );
  return (
    <>
      <Headline stages={stages} sizes={sizes} about={about.filter(Boolean).join(' · ')}>
        <Button className="push" text="Close report" onClick={() => screen.showView('results')} />
        {notes.length > 0 && <p className="muted report-notes">{notes.join(' ')}</p>}
        <DoubtWarning doubts={report.doubts} />
      </Headline>
      <IterationCharts stages={stages} />
      <Chart spec={sizesSpec(sizes)}>
        <p className="muted">{describeLargest(sizes.at(-1)?.[0] ?? 0, nodes)}</p>
      </Chart>
      {times.length > 0 && (
        <Chart
          spec={byIteration('Time by iteration', 'Seconds', [{ name: 'Seconds', points: times }], 'bar')}
        />
      )}
    </>
  );
}

export default function ResultsView(): ReactElement {
  const { graph, run, report, layout } = useFields('graph', 'run', 'report', 'layout');
  return (
    <Scroller label="Results" className="fill view results-view">
      {report ? (
        <ReportResults report={report} />
      ) : (
        graph && run && <RunResults key={run.id} graph={graph} run={run} />
      )}
      {!report && graph && (
        <Question id="growth" title="What happens on larger graphs?">
          {/* An experiment runs in the open graph's worker, and ends with it. */}
          <Growth key={layout} graph={graph} />
        </Question>
      )}
    </Scroller>
  );
}

function describeLargest(nodes: number, allNodes: number, edges?: [largest: number, all: number]): string {
  if (nodes === 0) return '';
  const alsoEdges = edges?.[1] ? ` and ${counted(edges[0], 'edge')} (${percentOf(...edges)})` : '';
  return `The largest has ${counted(nodes, 'node')} (${percentOf(nodes, allNodes)})${alsoEdges}.`;
}
