import { useCallback, type ReactElement } from 'react';
import { algorithmNamed } from '../../algorithms';
import { iterationsOf } from '../../algorithms/run';
import type { Settings } from '../../algorithms/settings';
import { counted, formatNumber } from '../../common/wording';
import { PAIR_METRICS, counterMetrics } from '../../steps/metrics';
import { askRun } from '../../store/engine';
import { useStore, type RunState } from '../../store/state';
import { useAnswer } from '../common/use-answer';
import { GraphCanvas } from '../graph/GraphCanvas';
import { LensNote } from '../graph/LensNote';
import { RunProgress, RunStop } from '../graph/RunStatus';
import { SettingsPicker } from '../header/SettingsPicker';

interface Props {
  name: string;
  settings: Settings;
  run?: RunState;
  onChange: (settings: Settings) => void;
}

function Picture({ run, onChange }: { run: RunState; onChange: Props['onChange'] }): ReactElement {
  const compared = useStore((state) => state.compared);
  const focus = useStore((state) => state.focus);
  const { ticket, stages, settings } = run;
  const stage = iterationsOf(stages).slice(0, compared).at(-1);
  const index = stage ? stages.indexOf(stage) : -1;
  const { value: scene } = useAnswer(
    useCallback(() => askRun(ticket, (live) => live.sceneAfter(index, focus)), [ticket, index, focus]),
  );
  return (
    <>
      <p className="side-counters">
        {stage
          ? [...counterMetrics(stage.jobs), ...PAIR_METRICS.slice(1)].map((metric) => (
              <span key={metric.id}>
                {metric.label} <b>{formatNumber(metric.of(stage.jobs) ?? 0)}</b>{' '}
              </span>
            ))
          : algorithmNamed(settings.algorithm).idea}
      </p>
      <RunStop run={run} rerun={onChange} />
      {scene && (
        <GraphCanvas scene={scene} directed={algorithmNamed(settings.algorithm).directed}>
          <div className="floating">
            <LensNote lens={scene.lens} />
            <RunProgress run={run} />
          </div>
        </GraphCanvas>
      )}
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

export function Side({ name, settings, run, onChange }: Props): ReactElement {
  const compared = useStore((state) => state.compared);
  return (
    <section className="panel graph-panel compare-side" aria-label={name}>
      <div className="panel-head">
        <SettingsPicker name={`${name} algorithm`} settings={settings} onChange={onChange} />
        <h2 className="trail clip push" aria-live="polite">
          {run ? placeOf(run, compared) : 'Running…'}
        </h2>
      </div>
      {run && <Picture run={run} onChange={onChange} />}
    </section>
  );
}
