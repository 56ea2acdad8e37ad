import { useState, type ReactElement } from 'react';
import { formatNumber } from '../../common/wording';
import type { Frame } from '../../steps/frame';
import { stageMetrics } from '../../steps/metrics';
import type { RunState } from '../../store/state';
import { CounterChart } from './CounterChart';
import './counters.css';

export function Counters({
  run: { stages },
  frame: { cursor, counters },
}: {
  run: RunState;
  frame: Frame;
}): ReactElement {
  const [chosen, setChosen] = useState<string>();
  const stage = stages[cursor.stage];
  const metrics = stage ? stageMetrics(stage) : [];
  // The counters of a phase around the loop have no figure by iteration, so the loop's own are charted.
  const iteration = stage?.iteration ? stage : stages.find((other) => other.iteration);
  const chartable = iteration ? stageMetrics(iteration) : [];
  const charted = chartable.find(({ id }) => id === chosen) ?? chartable.at(0);
  const sumsJobs = cursor.phase === 'test' && stage.jobs.length > 1;
  return (
    <section className="panel counters" aria-label="Counters">
      <div className="tiles">
        {metrics.map(({ id, label, meaning, isCounter }, i) => {
          const value = counters[i];
          return (
            <button
              key={id}
              type="button"
              className={isCounter ? 'tile' : 'tile pair-counter'}
              title={meaning}
              aria-pressed={id === charted?.id}
              onClick={() => setChosen(id)}
            >
              <span className="clip">{sumsJobs && id === 'shuffled' ? `${label} in all` : label}</span>{' '}
              <b>{value === undefined ? '–' : formatNumber(value)}</b>
            </button>
          );
        })}
        {!stage && <p className="muted">No job has run.</p>}
      </div>
      {charted && (
        <CounterChart
          stages={stages}
          metric={charted}
          cursor={cursor}
          live={counters[metrics.findIndex(({ id }) => id === charted.id)]}
        />
      )}
    </section>
  );
}
