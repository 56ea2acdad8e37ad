import type { ReactElement } from 'react';
import { algorithmNamed, PROGRAM } from '../../engine/algorithms';
import { lastCompared } from '../../state/store/subject';
import { useAnswer, useApp, useFields, useStore } from '../common/hooks';
import { Picture, PictureSwitch } from '../graph/Picture';
import { Doubts } from '../reading/Doubts';
import { Timeline, Transport } from '../transport/Transport';
import type { Stage } from '../../engine/algorithms/run';
import { iterationsOf, stageAfter } from '../../engine/algorithms/stages';
import type { Settings } from '../../engine/algorithms/settings';
import { counted, formatNumber } from '../../engine/common/wording';
import { endOfStage } from '../../engine/steps/cursor';
import { counterMetrics, PAIR_METRICS } from '../../engine/steps/metrics';
import type { RunState } from '../../state/store/state';
import { Term } from '../glossary/Term';
import { RunStop } from '../graph/Summary';
import { SettingsPicker } from '../header/SettingsPicker';
import { CostTable } from './CostTable';
import './compare.css';

interface Props {
  name: string;
  settings: Settings;
  wanted?: Settings;
  run?: RunState;
  onChange: (changes: Partial<Settings>) => void;
}

function SideAtIteration({ run, onChange }: { run: RunState; onChange: Props['onChange'] }): ReactElement {
  const { compared, graph, focus } = useFields('compared', 'graph', 'focus');
  const rival = useStore((state) => (state.run?.id === run.id ? state.rivalRun : state.run));
  const { ask, stages, settings } = run;
  const index = stageAfter(stages, compared);
  const stage: Stage | undefined = stages[index];
  const { value: scene } = useAnswer(
    (signal) => ask('run.sceneAfter', { stage: index, focus }, { signal }),
    [ask, index, focus],
  );
  return (
    <>
      <p className="muted side-counters">
        {stage
          ? [...counterMetrics(stage.jobs), ...PAIR_METRICS.slice(2)].map((metric) => (
              <span key={metric.id}>
                <Term meaning={metric.meaning}>{metric.label}</Term>{' '}
                <b>{formatNumber(metric.of(stage.jobs) ?? 0)}</b>{' '}
              </span>
            ))
          : algorithmNamed(settings.algorithm).idea}
      </p>
      <RunStop run={run} rerun={onChange} />
      {graph && scene && <Picture {...{ graph, run, scene, rival }} cursor={endOfStage(stages, index)} />}
    </>
  );
}

function placeOf({ stages, ending }: RunState, compared: number): string {
  const total = iterationsOf(stages).length;
  if (compared === 0) return 'Input';
  if (ending?.kind !== 'done') return `Iteration ${formatNumber(Math.min(compared, total))}`;
  return compared >= total
    ? `Done in ${counted(total, 'iteration')}`
    : `Iteration ${formatNumber(compared)} of ${formatNumber(total)}`;
}

function Side({ name, settings, wanted, run, onChange }: Props): ReactElement {
  const compared = useStore((state) => state.compared);
  return (
    <section className="panel column graph-panel compare-side" aria-label={name}>
      <div className="panel-head">
        <SettingsPicker name={`${name} algorithm`} settings={settings} wanted={wanted} onChange={onChange} />
        <h2 className="trail clip push" aria-live="polite">
          {run ? placeOf(run, compared) : 'Running…'}
        </h2>
      </div>
      {run && <SideAtIteration run={run} onChange={onChange} />}
    </section>
  );
}

export default function CompareView(): ReactElement | null {
  const { runs, stepping } = useApp();
  const { graph, run, rivalRun } = useFields('graph', 'run', 'rivalRun');
  const { settings, rival } = useFields('settings', 'rival');
  const last = useStore(lastCompared);
  const compared = useStore((state) => Math.min(state.compared, last));
  const isTouring = useStore((state) => state.tour !== undefined);
  const isFull = useStore((state) => !state.embedded && !state.presenting);
  const wanted = useStore((state) => state.starting?.settings);
  const finding = useStore(({ settings, replayed }) =>
    settings.algorithm === PROGRAM ? replayed?.judged.judgement.findings.at(0)?.message : undefined,
  );
  if (!graph) return null;
  return (
    <>
      <Doubts />
      {finding && <p className="panel compare-finding">{finding}</p>}
      <div className="fill view compare-view">
        <Side name="Left" settings={settings} wanted={wanted} run={run} onChange={runs.change} />
        <Side name="Right" settings={rival} run={rivalRun} onChange={runs.changeRival} />
        {!isTouring && (
          <div className="panel controls">
            <Transport>
              <Timeline
                length={last}
                position={compared}
                told={compared > 0 ? `Iteration ${compared}` : 'Input'}
                onScrub={(position) => stepping.compareAt(Math.round(position))}
              />
              <PictureSwitch />
            </Transport>
          </div>
        )}
        {isFull && !isTouring && <CostTable key={run?.id} graph={graph} />}
      </div>
    </>
  );
}
